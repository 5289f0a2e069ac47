// A set-up and a cursor give a ray, by any method, with every intermediate value.
// This header includes none of the methods, so editing one recompiles little. derive.hpp adds them all.
#pragma once

#include <functional>
#include <optional>

#include "picking/cursor.hpp"
#include "picking/frustum.hpp"
#include "picking/method.hpp"
#include "picking/mistakes.hpp"

namespace pickray {

// The stored depth, 0..1, at a column and row counted from the viewport's origin.
using DepthReader = std::function<double(glm::ivec2 pixel)>;

enum class Precision { double_precision, single_precision };

struct Recipe {
  Method method = Method::near_plane;
  MistakeSet mistakes{};
  Precision precision = Precision::double_precision;
  bool operator==(const Recipe&) const = default;
};

struct Derivation {
  bool inside_viewport = false;
  std::optional<glm::dvec2> ndc;             // none for a minimised window
  std::optional<Ray<Space::world>> ray;      // none outside the viewport, or if the arithmetic broke down
  std::optional<Point<Space::world>> point;  // what the depth-buffer method found
  Notebook notes;
};

// Without `read_depth`, the depth-buffer method sees an empty buffer.
Derivation derive(const CameraSetup& setup, glm::dvec2 cursor, const Recipe& recipe = {},
                  const DepthReader& read_depth = {});

// The ray alone, by the near-plane method. None outside the viewport.
std::optional<Ray<Space::world>> pick_ray(const CameraSetup& setup, glm::dvec2 cursor);

}  // namespace pickray
