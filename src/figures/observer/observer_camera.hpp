// Where the observer stands, and how it fits the frustum into its view.
#pragma once

#include "figures/figure_input.hpp"

namespace pickray {

struct ObserverCamera {
  glm::dmat4 clip_from_picture;
  glm::dmat2x3 picture_from_drag;  // for a drag of the mouse, in window units
};

ObserverCamera observer_camera(const FigureInput& input, const MorphFrame& morph, glm::dvec2 size);

}  // namespace pickray
