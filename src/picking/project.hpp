// Projects a point from world space to the cursor's position. Picking is the inverse of this.
#pragma once

#include <optional>

#include "picking/frustum.hpp"

namespace pickray {

struct Projected {
  Point<Space::view> view;
  Homogeneous<Space::clip> clip;
  Point<Space::ndc> ndc;
  double stored_depth;     // the depth-buffer value, 0..1
  glm::dvec2 framebuffer;  // pixels
  glm::dvec2 cursor;       // window units
};

// Returns nothing for a point at or behind the eye of a perspective camera.
std::optional<Projected> project(const CameraSetup& setup, Point<Space::world> point);

// How far, in framebuffer pixels, a projected point is from the cursor.
double pixels_from_cursor(const CameraSetup& setup, const Projected& projected, glm::dvec2 cursor);

// The part of a ray between the near and far planes. It is longer for rays away from the image's centre. Some
// mistakes give a ray that does not point forward, and such a ray is not clipped at all.
Interval between_planes(const CameraSetup& setup, const Ray<Space::world>& ray);

double view_depth(const CameraSetup& setup, Point<Space::world> point);

// Convert between a depth-buffer value and view depth. The depth is infinite at an infinite far plane.
double view_depth_from_stored(const Lens& lens, double stored);
double stored_from_view_depth(const Lens& lens, double depth);

}  // namespace pickray
