// The forward direction, world to cursor, which picking runs backwards.
#pragma once

#include <optional>

#include "picking/frustum.hpp"

namespace pickray {

struct Projected {
  Point<Space::view> view;
  Homogeneous<Space::clip> clip;
  Point<Space::ndc> ndc;
  double stored_depth;     // 0..1, as the depth buffer would hold it
  glm::dvec2 framebuffer;  // pixels
  glm::dvec2 cursor;       // window units
};

// None for a point at or behind the eye of a perspective camera.
std::optional<Projected> project(const CameraSetup& setup, Point<Space::world> point);

// How far, in framebuffer pixels, a projected point is from the cursor.
double pixels_from_cursor(const CameraSetup& setup, const Projected& projected, glm::dvec2 cursor);

// The part of a ray between the near and far planes. They are planes: off centre it is longer.
// A ray that does not head forward, as some mistakes make, is kept whole.
Interval between_planes(const CameraSetup& setup, const Ray<Space::world>& ray);

double view_depth(const CameraSetup& setup, Point<Space::world> point);

// The view depth that a stored depth stands for. Infinite at an infinite far plane.
double view_depth_from_stored(const Lens& lens, double stored);
double stored_from_view_depth(const Lens& lens, double depth);

}  // namespace pickray
