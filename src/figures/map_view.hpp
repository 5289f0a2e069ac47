// Draws world space as a map, with a grid.
#pragma once

#include "figures/common.hpp"

namespace pickray {

// The two world axes that a map shows.
struct MapView {
  int across, upward;
  double upward_sign;
  int forward_z;  // the convention's
  Chart chart{};

  glm::dvec2 flat(glm::dvec3 point) const { return {point[across], upward_sign * point[upward]}; }
  glm::vec2 operator()(glm::dvec3 point) const { return chart(flat(point)); }
  // The move in world space that takes a point to a position on the map.
  glm::dvec3 step(glm::dvec3 from, glm::vec2 to) const;
};

// A view from above, or from the side if the camera looks nearly straight up or down. It sets the canvas's
// title.
MapView map_view_for(Canvas& canvas, const Frustum<double>& camera);

// The lines are at least `least_spacing` design units apart.
void draw_grid(Canvas& canvas, const MapView& map, float least_spacing = 70);

}  // namespace pickray
