// Everything that one pick depends on.
#pragma once

#include "picking/derivation.hpp"
#include "scene/object_set.hpp"

namespace pickray {

// Where the mistake ray-too-short stops the ray. It reaches some objects of the opening scene, but not all.
inline constexpr double default_max_distance = 2;

struct Query {
  CameraSetup setup;
  glm::dvec2 cursor{};
  Recipe recipe{};
  TerrainSearch terrain{};
  Objects objects = make_objects({});
  double max_distance = default_max_distance;
  bool operator==(const Query&) const = default;
};

}  // namespace pickray
