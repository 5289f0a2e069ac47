// Generates the texture of the decal that is projected onto the ground.
#pragma once

#include "render/gl.hpp"

namespace pickray {

// Paints a targeting ring, with four ticks and a faint fill, that touches the texture's edges.
void paint_decal(Texture& texture);

}  // namespace pickray
