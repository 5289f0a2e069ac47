// The pictures that models use as textures.
#pragma once

#include "geometry/triangle_list.hpp"

namespace pickray {

// From PNG, JPEG, WebP, TGA or BMP, halved until no side is longer than `longest`. Throws FileError.
Bitmap decode_bitmap(std::string_view bytes, int longest);

// An opacity map may be a grey picture with no alpha of its own. Then white is opaque, and black is
// transparent.
void use_brightness_if_opaque(Bitmap& bitmap);

}  // namespace pickray
