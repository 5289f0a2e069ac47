// Where the observer stands, and how it fits the frustum into its view.
#pragma once

#include "figures/subject.hpp"

namespace pickray {

struct ObserverLens {
  glm::dmat4 clip_from_picture;
  glm::dmat2x3 picture_from_drag;  // for a drag of the mouse, in window units
};

ObserverLens observer_lens(const Subject& subject, const MorphFrame& morph, glm::dvec2 size);

}  // namespace pickray
