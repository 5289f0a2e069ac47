// One text, as different editors and systems would save it.
#pragma once

#include <map>
#include <string>

#include "files/text.hpp"

namespace pickray::test {

// `text` may hold "é" but nothing else beyond ASCII.
inline std::map<std::string, std::string> saved_ways(const std::string& text) {
  const std::string legacy = replace_all(text, "é", "\xE9");
  const auto wide = [&](bool big_endian) {
    std::string bytes;
    for (const char c : replace_all(legacy, "\n", "\r\n"))
      bytes += big_endian ? std::string{'\0', c} : std::string{c, '\0'};
    return bytes;
  };
  return {{"byte-order mark", "\xEF\xBB\xBF" + text},
          {"Windows-1252", legacy},
          {"CRLF", replace_all(text, "\n", "\r\n")},
          {"CR", replace_all(text, "\n", "\r")},
          {"indented", replace_all(text, "\n", "  \n\t")},
          {"no last line end", std::string(trimmed(text))},
          {"UTF-16 LE", "\xFF\xFE" + wide(false)},
          {"UTF-16 BE", "\xFE\xFF" + wide(true)},
          {"UTF-16 with no mark", wide(false)}};
}

}  // namespace pickray::test
