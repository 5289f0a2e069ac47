// Computes the ray for a camera and a cursor by any of the methods, and records every intermediate value.
// This header includes none of the methods, so that editing a method recompiles few files. derive.hpp
// includes them all.
#pragma once

#include <functional>
#include <optional>

#include "picking/cursor.hpp"
#include "picking/frustum.hpp"
#include "picking/method.hpp"
#include "picking/mistakes.hpp"

namespace pickray {

// Returns the depth-buffer value, 0..1, at a column and row counted from the viewport's origin.
using DepthReader = std::function<double(glm::ivec2 pixel)>;

enum class Precision { double_precision, single_precision };

// How to compute the ray: the method, any deliberate mistakes, and the floating-point precision.
struct Recipe {
  Method method = Method::near_plane;
  MistakeSet mistakes{};
  Precision precision = Precision::double_precision;
  bool operator==(const Recipe&) const = default;
};

struct Derivation {
  bool inside_viewport = false;
  std::optional<glm::dvec2> ndc;             // empty for a minimised window
  std::optional<Ray<Space::world>> ray;      // empty outside the viewport, or if not finite
  std::optional<Point<Space::world>> point;  // the point found by the depth-buffer method
  Notebook notes;
};

// Without `read_depth`, the depth-buffer method sees an empty buffer.
Derivation derive(const CameraSetup& setup, glm::dvec2 cursor, const Recipe& recipe = {},
                  const DepthReader& read_depth = {});

// Computes only the ray, by the near-plane method. Returns nothing if the cursor is outside the viewport.
std::optional<Ray<Space::world>> pick_ray(const CameraSetup& setup, glm::dvec2 cursor);

}  // namespace pickray
