// Chooses an object's level of detail from its size on the screen.
#pragma once

#include "geometry/terrain.hpp"

namespace pickray {

// Returns nothing if the box is entirely outside one side of the viewport.
std::optional<Detail> detail_for(const Bounds& bounds, const glm::dmat4& clip_from_bounds, glm::ivec2 size);

// Returns the visible patches of a large terrain. Each patch is subdivided until its cells are only a few
// pixels wide, or until it is at full resolution.
std::vector<TerrainPatch> patches_for(const Terrain& terrain, const glm::dmat4& clip_from_object,
                                      glm::ivec2 size);

}  // namespace pickray
