// The five methods side by side, and the terrain searches against the exact one.
#pragma once

#include <array>

#include "scene/trace.hpp"

namespace pickray {

struct MethodRow {
  Method method;
  std::optional<WorldRay> ray;
  std::optional<double> degrees_from_chosen;
  std::optional<double> error_pixels;
};

std::vector<MethodRow> compare_methods(const Trace& trace, const PixelReader& read_pixel);

// Nanoseconds from NDC to a ray, with no notes taken. For the depth buffer it includes the read.
using MethodCosts = std::array<double, methods.size()>;
MethodCosts measure_methods(const Query& query, const PixelReader& read_pixel);

struct TerrainStudy {
  std::size_t object;
  std::array<TerrainResult, terrain_methods.size()> results;  // in the order of terrain_methods

  // Side on, as (distance along the ray, height in world units): the ground under the ray, and the ray.
  std::vector<glm::dvec2> ground;
  glm::dvec2 ray_start, ray_end;

  const TerrainResult& of(TerrainMethod method) const { return results.at(static_cast<std::size_t>(method)); }
};

// For the terrain that the ray passes over first, if there is one.
std::optional<TerrainStudy> study_terrain(const Trace& trace);

}  // namespace pickray
