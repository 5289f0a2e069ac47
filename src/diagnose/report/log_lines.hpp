// What loggers and consoles add to a line: colours, a prefix, and the place in the source code. Nothing here
// knows any particular logger.
#pragma once

#include <string>
#include <string_view>

namespace pickray {

// Removes colour codes, invisible characters, and a file and line at the end, such as "main.js:42:11".
std::string without_decoration(std::string_view line);

// Whether a message could start after this text. It cannot after an ordinary word, because "light direction"
// is not a ray's direction. A time, a log level such as INFO, or anything that ends in punctuation is a
// prefix.
bool looks_like_prefix(std::string_view before);

// The prefix with each number replaced by 0, so that the lines of one logger all have the same pattern.
std::string pattern_of_prefix(std::string_view prefix);

// The rest of the line, if it starts with a prefix of this pattern. Otherwise it is the whole line.
std::string_view without_prefix(std::string_view line, std::string_view pattern);

}  // namespace pickray
