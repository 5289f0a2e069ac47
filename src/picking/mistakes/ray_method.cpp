#include "picking/mistakes/ray_method.hpp"

#include "picking/derive.hpp"

namespace pickray::mistakes {

std::optional<Ray<Space::world>> run_ray_method(Method method, const Frustum<double>& camera,
                                                Point<Space::ndc> ndc, Notebook& note) {
  // Only the depth-buffer method uses the setup, the viewport position and the depth reader.
  return run_method<double>(method, CameraSetup(), camera, {}, ndc, DepthReader(), note).ray;
}

}  // namespace pickray::mistakes
