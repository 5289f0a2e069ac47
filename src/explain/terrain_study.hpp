// Runs every terrain search on one ray, so that they can be compared with the exact one.
#pragma once

#include <array>

#include "scene/trace.hpp"

namespace pickray {

struct TerrainStudy {
  std::size_t object;
  std::array<TerrainResult, terrain_methods.size()> results;  // in the order of terrain_methods

  // A side view of the ray and the ground under it. Each point is (distance along the ray, height), in world
  // units.
  std::vector<glm::dvec2> ground;
  glm::dvec2 ray_start, ray_end;

  const TerrainResult& of(TerrainMethod method) const { return results.at(static_cast<std::size_t>(method)); }
};

// Studies the first terrain that the ray passes over, if there is one. The side view ends soon after the
// hits, unless `whole` is true.
std::optional<TerrainStudy> study_terrain(const Trace& trace, bool whole = false);

}  // namespace pickray
