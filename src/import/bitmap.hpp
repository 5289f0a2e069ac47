#pragma once

#include "geometry/triangle_list.hpp"

namespace pickray {

// From PNG, JPEG, TGA or BMP, halved until no side is longer than `longest`. Throws FileError.
Bitmap decode_bitmap(std::string_view bytes, int longest);

}  // namespace pickray
