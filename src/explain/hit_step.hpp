// The step that intersects the ray with the nearest object, in that object's own space.
#pragma once

#include "explain/step_builder.hpp"

namespace pickray {

Step hit_step(const Trace& trace);

// Adds the lines that take the ray into object space. Unless they are `prominent`, they are details.
void add_object_ray(StepBuilder& step, bool prominent = true);

}  // namespace pickray
