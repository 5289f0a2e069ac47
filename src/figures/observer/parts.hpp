// The things that are drawn over the 3D views.
#pragma once

#include <array>
#include <functional>

#include "figures/common.hpp"
#include "figures/observer/sketch.hpp"

namespace pickray {

// The ray's camera, and how much of it one view shows.
struct DrawnCamera {
  Frustum<double> frustum;
  double image_depth;  // where the picture hangs: at distance 1 or on the near plane, if it is large enough
                       // there
  double far_depth;    // finite, even if the far plane is not
  double eye_opacity = 1;
  double picture_opacity = 0.94;
  double far_opacity = 0;  // the far part of the frustum shows only once the clipping matters

  // In world space, for a place in the picture from (0, 0) at its bottom left to (1, 1).
  glm::dvec3 at(glm::dvec2 place, double depth) const;
  // The parameter at which a ray reaches a view depth.
  double reach(const WorldRay& ray, double depth) const;
  // In the order of Overlay::picture.
  std::array<PicturePoint, 4> image_corners(const Sketch& sketch) const;
};

// `divided` runs from 0 to 1 as the division by w takes the eye away to infinity.
DrawnCamera drawn_camera(const FigureInput& input, double divided = 0);

Dressing highlights_of(const FigureInput& input);

void draw_frustum(Sketch& sketch, const FigureInput& input, const DrawnCamera& camera);
void draw_ray_fan(Sketch& sketch, const FigureInput& input, const DrawnCamera& camera);
void draw_rays(Sketch& sketch, const FigureInput& input, const DrawnCamera& camera);
// The points and arrows that the chosen method works with.
void draw_method(Sketch& sketch, const FigureInput& input, const DrawnCamera& camera);
// From inside the ray's camera, only the nearest shows.
void draw_hits(Sketch& sketch, const FigureInput& input, bool from_outside);
void draw_hovered_step(Sketch& sketch, const FigureInput& input, const DrawnCamera& camera);

// The BVH's boxes, the terrain's samples, the probe and the dragging plane, where they are on.
void draw_extras(Sketch& sketch, const FigureInput& input, bool from_outside);

void draw_axes(Sketch& sketch, const FigureInput& input, const MorphFrame& morph, const Bounds& object);

// Where the Depth panel's slider puts its point.
std::optional<Point<Space::world>> probe_point(const FigureInput& input);

}  // namespace pickray
