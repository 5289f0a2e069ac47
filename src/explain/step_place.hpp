// Finds a step's result in world space, so that a 3D view can mark it.
#pragma once

#include "explain/steps.hpp"

namespace pickray {

struct StepPlace {
  glm::dvec3 point;
  glm::dvec3 direction{0};  // a direction has no position, so it is drawn as an arrow from `point`

  bool is_direction() const { return direction != glm::dvec3(0); }
};

// Gives nothing for the steps up to NDC, whose results are on the screen, or if there is no ray.
std::optional<StepPlace> place_of(const Step& step, const Trace& trace);

}  // namespace pickray
