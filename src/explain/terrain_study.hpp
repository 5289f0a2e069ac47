// The terrain searches against the exact one.
#pragma once

#include <array>

#include "scene/trace.hpp"

namespace pickray {

struct TerrainStudy {
  std::size_t object;
  std::array<TerrainResult, terrain_methods.size()> results;  // in the order of terrain_methods

  // Side on, as (distance along the ray, height in world units): the ground under the ray, and the ray.
  std::vector<glm::dvec2> ground;
  glm::dvec2 ray_start, ray_end;

  const TerrainResult& of(TerrainMethod method) const { return results.at(static_cast<std::size_t>(method)); }
};

// For the terrain that the ray passes over first, if there is one.
// The side view ends soon after the hits, unless the `whole` of it is asked for.
std::optional<TerrainStudy> study_terrain(const Trace& trace, bool whole = false);

}  // namespace pickray
