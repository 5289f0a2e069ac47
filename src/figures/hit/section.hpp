// The hit in its object's own space, flattened onto a page. Each shape has a file that chooses the page.
#pragma once

#include "figures/common.hpp"

namespace pickray {

struct ObjectSpaceHit {
  const FigureInput& input;
  const Notebook& notes;  // of the Hit step
  glm::dvec3 origin, direction;
  double s;
  Color color;  // the object's

  glm::dvec3 at(double along) const { return origin + along * direction; }
  Typeset noted(std::string_view name) const { return typeset_step_value(input, StepId::hit, name); }
};

struct SectionView {
  glm::dvec3 across, upward;  // unit vectors of object space
  Chart chart{};

  glm::dvec2 flat(glm::dvec3 point) const { return {glm::dot(point, across), glm::dot(point, upward)}; }
  glm::vec2 operator()(glm::dvec3 point) const { return chart(flat(point)); }
};

// The ray from its origin to the hit, or as much of that as is on the page, and on behind the hit.
void draw_ray_to_hit(Canvas& canvas, const ObjectSpaceHit& local, const SectionView& section,
                     const Typeset& answer);

// The part of `v` that is square to the unit vector `to`, at length 1; any such, if there is no such part.
glm::dvec3 perpendicular_to(glm::dvec3 to, glm::dvec3 v);

void draw_sphere_hit(Canvas& canvas, const ObjectSpaceHit& local);
void draw_box_hit(Canvas& canvas, const ObjectSpaceHit& local);
void draw_plane_hit(Canvas& canvas, const ObjectSpaceHit& local, glm::dvec3 normal, bool solved);
void draw_triangle_hit(Canvas& canvas, const ObjectSpaceHit& local, const Triangle& corners);

}  // namespace pickray
