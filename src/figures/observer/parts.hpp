// The parts that are drawn over the two 3D views.
#pragma once

#include <array>
#include <functional>

#include "figures/common.hpp"
#include "figures/observer/sketch.hpp"

namespace pickray {

// The camera that cast the ray, and how its frustum is drawn in one view.
struct DrawnCamera {
  Frustum<double> frustum;
  double image_depth;  // the view depth at which the image plane is drawn
  double far_depth;    // finite, even if the far plane is not
  double eye_opacity = 1;
  double image_opacity = 1;
  double far_opacity = 0;  // the far part of the frustum shows only once the clipping matters

  // The world position at a view depth. `place` runs from (0, 0) at the image's bottom left to (1, 1).
  glm::dvec3 at(glm::dvec2 place, double depth) const;
  // In the order of Overlay::picture.
  std::array<PicturePoint, 4> image_corners(const Sketch& sketch) const;
};

// `divided` runs from 0 to 1 as the perspective divide moves the eye away to infinity.
DrawnCamera drawn_camera(const FigureInput& input, double divided = 0);

Highlights highlights_of(const FigureInput& input);

void draw_frustum(Sketch& sketch, const FigureInput& input, const DrawnCamera& camera);
void draw_ray_fan(Sketch& sketch, const FigureInput& input, const DrawnCamera& camera);
void draw_rays(Sketch& sketch, const FigureInput& input, const DrawnCamera& camera);
// The points and vectors that the chosen method computes.
void draw_method(Sketch& sketch, const FigureInput& input, const DrawnCamera& camera);
// From the ray's own camera, only the nearest hit is drawn.
void draw_hits(Sketch& sketch, const FigureInput& input, bool from_outside);
// What a program with a mistake in its hit test really tests.
void draw_ghosts(Sketch& sketch, const FigureInput& input);
void draw_hovered_step(Sketch& sketch, const FigureInput& input, const DrawnCamera& camera);

// The BVH's boxes, the terrain samples, the test point and the drag plane, if they are switched on.
void draw_extras(Sketch& sketch, const FigureInput& input, bool from_outside);

void draw_axes(Sketch& sketch, const FigureInput& input, const MorphFrame& morph, const Bounds& object);

// The test point, which the Depth panel's slider moves along the ray.
std::optional<Point<Space::world>> probe_point(const FigureInput& input);

}  // namespace pickray
