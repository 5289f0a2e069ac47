#pragma once

#include "explain/steps.hpp"

namespace pickray {

// The wording of a method's own three steps, from NDC to the ray.
std::vector<Step> method_steps(Method method, const CameraSetup& setup, const Notebook& notes);

}  // namespace pickray
