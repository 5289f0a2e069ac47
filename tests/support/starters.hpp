#pragma once

#include "support/checks.hpp"

namespace pickray::test {

// A starter, with the line after each TODO replaced by the next part of the solution. `change` may break
// that.
inline std::string filled_in(std::string text, const std::string& solution_name,
                             const std::pair<std::string, std::string>& change = {"@", "@"}) {
  const std::string solution =
      replace_all(contents_of(source_file("tests/data/solutions/" + solution_name + ".txt")), change.first,
                  change.second);
  std::size_t part_start = 0;
  for (std::size_t todo = text.find("TODO"); todo != std::string::npos; todo = text.find("TODO", todo + 1)) {
    const std::size_t part_end = std::min(solution.find("---\n", part_start), solution.size());
    const std::size_t start = text.find('\n', todo) + 1;
    text.replace(start, text.find('\n', start) + 1 - start,
                 solution.substr(part_start, part_end - part_start));
    part_start = part_end + 4;
  }
  return text;
}

}  // namespace pickray::test
