// How much of an object is worth drawing, by its size on the screen.
#pragma once

#include "geometry/terrain.hpp"

namespace pickray {

// None if the box is wholly beyond one side of the picture.
std::optional<Detail> detail_for(const Bounds& bounds, const glm::dmat4& clip_from_bounds, glm::ivec2 size);

// The patches of a large terrain that are in the picture, each with cells of a few pixels at most,
// or with all its cells.
std::vector<TerrainPatch> patches_for(const Terrain& terrain, const glm::dmat4& clip_from_object,
                                      glm::ivec2 size);

}  // namespace pickray
