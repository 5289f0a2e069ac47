// The hit in its object's own space, flattened onto a page. Each shape has a file that chooses the page.
#pragma once

#include "figures/common.hpp"

namespace pickray {

struct Meeting {
  const Subject& subject;
  const Notebook& notes;  // of the Hit step
  glm::dvec3 origin, direction;
  double s;
  Color color;  // the object's

  glm::dvec3 at(double along) const { return origin + along * direction; }
  Typeset noted(std::string_view name) const { return set_noted(subject, StepId::hit, name); }
};

struct Section {
  glm::dvec3 across, upward;  // unit vectors of object space
  Chart chart{};

  glm::dvec2 flat(glm::dvec3 point) const { return {glm::dot(point, across), glm::dot(point, upward)}; }
  glm::vec2 operator()(glm::dvec3 point) const { return chart(flat(point)); }
};

// The ray from its origin to the hit, or as much of that as is on the page, and on behind the hit.
void draw_approach(Canvas& canvas, const Meeting& meeting, const Section& page, const Typeset& answer);

// The part of `v` that is square to the unit vector `to`, at length 1; any such, if there is no such part.
glm::dvec3 square_to(glm::dvec3 to, glm::dvec3 v);

void draw_sphere_hit(Canvas& canvas, const Meeting& meeting);
void draw_box_hit(Canvas& canvas, const Meeting& meeting);
void draw_plane_hit(Canvas& canvas, const Meeting& meeting, glm::dvec3 normal, bool solved);
void draw_triangle_hit(Canvas& canvas, const Meeting& meeting, const Triangle& corners);

}  // namespace pickray
