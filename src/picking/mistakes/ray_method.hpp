// Runs a method on a camera that was not built from a CameraSetup, such as the one in a ray report.
#pragma once

#include "picking/frustum.hpp"
#include "picking/method.hpp"

namespace pickray::mistakes {

// The notebook's replacements are applied on the way. The method must not be the depth-buffer method.
std::optional<Ray<Space::world>> run_ray_method(Method method, const Frustum<double>& camera,
                                                Point<Space::ndc> ndc, Notebook& note);

}  // namespace pickray::mistakes
