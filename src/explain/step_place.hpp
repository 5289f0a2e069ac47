// Where in the world a step's result is, so that a picture can mark the very thing that the numbers name.
#pragma once

#include "explain/steps.hpp"

namespace pickray {

struct StepPlace {
  glm::dvec3 point;
  glm::dvec3 direction{0};  // a direction is an arrow from `point`, and has no place of its own

  bool is_direction() const { return direction != glm::dvec3(0); }
};

// None for the steps that end on the screen, and where there is no ray.
std::optional<StepPlace> place_of(const Step& step, const Trace& trace);

}  // namespace pickray
