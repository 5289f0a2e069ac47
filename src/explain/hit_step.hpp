// The step that intersects the ray with the nearest object, in that object's own space.
#pragma once

#include "explain/steps.hpp"

namespace pickray {

Step hit_step(const Trace& trace);

}  // namespace pickray
