// The world as a map.
#pragma once

#include "figures/common.hpp"

namespace pickray {

// Two of the world's axes, as they lie on the page.
struct MapView {
  int across, upward;
  double upward_sign;
  int forward_z;  // the convention's
  Chart chart{};

  glm::dvec2 flat(glm::dvec3 point) const { return {point[across], upward_sign * point[upward]}; }
  glm::vec2 operator()(glm::dvec3 point) const { return chart(flat(point)); }
  // The step in the world that takes a point to a place on the page.
  glm::dvec3 step(glm::dvec3 from, glm::vec2 to) const;
};

// From above, unless the camera looks nearly straight up or down. It gives the canvas its title.
MapView map_view_for(Canvas& canvas, const Frustum<double>& camera);

void draw_grid(Canvas& canvas, const MapView& map);

}  // namespace pickray
