#pragma once

#include "support/checks.hpp"

namespace pickray::test {

// A starter, with the line after its TODO replaced by the solution. `change` may break that.
inline std::string filled_in(std::string text, const std::string& language,
                             const std::pair<std::string, std::string>& change = {"@", "@"}) {
  const std::size_t start = text.find('\n', text.find("TODO")) + 1;
  const std::string solution = contents_of(source_file("tests/data/solutions/" + language + ".txt"));
  return text.replace(start, text.find('\n', start) + 1 - start,
                      replace_all(solution, change.first, change.second));
}

}  // namespace pickray::test
