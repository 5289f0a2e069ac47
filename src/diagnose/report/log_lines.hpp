// What loggers and consoles add to a line: colours, a prefix, and the place in the source code. Prefixes are
// recognised by their form, so there is no list of loggers.
#pragma once

#include <string>
#include <string_view>

namespace pickray {

// Removes colour codes, invisible characters, Markdown's backticks, and a file and line at the end, such as
// "main.js:42:11".
std::string without_decoration(std::string_view line);

// Whether the text before a label looks like a logger's prefix, such as a time, "INFO" or "[pick]". An
// ordinary word is not a prefix, because "light direction" and "light.direction" are not about the ray.
bool looks_like_prefix(std::string_view before);

// The prefix with each number replaced by 0, so that the lines of one logger all have the same pattern.
std::string pattern_of_prefix(std::string_view prefix);

// Returns the line's message, without a prefix of this pattern. If there is no such prefix, or if the prefix
// has only numbers, it returns the whole line.
std::string_view without_prefix(std::string_view line, std::string_view pattern);

}  // namespace pickray
