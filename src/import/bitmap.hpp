// Decodes the images that models use as textures.
#pragma once

#include "geometry/triangle_list.hpp"

namespace pickray {

// Decodes PNG, JPEG, WebP, TGA or BMP, and halves the size until no side exceeds `longest`. Throws FileError.
Bitmap decode_bitmap(std::string_view bytes, int longest);

// An opacity map may be a greyscale image with no alpha channel. Then white is opaque, and black is
// transparent.
void use_brightness_if_opaque(Bitmap& bitmap);

}  // namespace pickray
