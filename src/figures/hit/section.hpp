// The Hit figure: the ray and the object in object space, seen in one plane. Each shape has a file that
// chooses that plane.
#pragma once

#include "figures/common.hpp"

namespace pickray {

// The ray and its hit, in the space of the object that it hits.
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

// Draws the ray from its origin, or from the edge of the figure, to the hit. It continues behind the hit as a
// dashed line.
void draw_ray_to_hit(Canvas& canvas, const ObjectSpaceHit& local, const SectionView& section,
                     const Typeset& answer);

// The component of `v` that is perpendicular to the unit vector `to`, normalised. If `v` is parallel to `to`,
// it is any unit vector perpendicular to both.
glm::dvec3 perpendicular_to(glm::dvec3 to, glm::dvec3 v);

void draw_sphere_hit(Canvas& canvas, const ObjectSpaceHit& local);
void draw_box_hit(Canvas& canvas, const ObjectSpaceHit& local);
void draw_plane_hit(Canvas& canvas, const ObjectSpaceHit& local, glm::dvec3 normal, bool solved);
void draw_triangle_hit(Canvas& canvas, const ObjectSpaceHit& local, const Triangle& corners);

}  // namespace pickray
