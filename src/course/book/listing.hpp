// Takes definitions out of a source file, so that a lesson shows the same code that is compiled and tested.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace pickray {

// The lines that define `name`, with the comment above them. A definition starts in the first column, after
// an empty line. The result is empty if there is none.
std::vector<std::string> definition_in(std::string_view source, std::string_view name);

}  // namespace pickray
