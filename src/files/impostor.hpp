// Files that have the right name, and are something else.
#pragma once

#include <string_view>

namespace pickray {

// Throws a FileError that says what the bytes are, if they are a common stand-in for a download.
void refuse_impostor(std::string_view bytes);

}  // namespace pickray
