// Three ways to intersect a ray with a terrain.
#pragma once

#include <array>
#include <string_view>

#include "geometry/terrain.hpp"

namespace pickray {

enum class TerrainMethod { exact, march, bisect };

struct TerrainMethodInfo {
  TerrainMethod key;
  std::string_view id;
  std::string_view summary;
};

inline constexpr std::array<TerrainMethodInfo, 3> terrain_methods{{
    {TerrainMethod::exact, "exact", "Walks the cells under the ray and tests their triangles."},
    {TerrainMethod::march, "march",
     "Stops at the first sample below the ground. It overshoots, and can miss a ridge."},
    {TerrainMethod::bisect, "bisect", "Marches past the ground, then bisects the last step."},
}};

struct TerrainSearch {
  static constexpr int max_count = 100'000;

  TerrainMethod method = TerrainMethod::exact;
  double step = 0.25;  // the distance between samples, in world units
  int count = 150;
  bool operator==(const TerrainSearch&) const = default;
};

struct TerrainResult {
  std::optional<SurfaceHit> hit;
  std::vector<double> samples;  // the ray's parameter at each sample, in order
};

// Marching starts at range.min. A ray that starts below the ground stops at the first sample above it.
TerrainResult search_terrain(const Terrain& terrain, const ObjectRay& ray, Interval range,
                             const TerrainSearch& search);

}  // namespace pickray
