#include "explain/method_timing.hpp"

#include "picking/derive.hpp"
#include "platform/timing.hpp"

namespace pickray {
namespace {

template <typename T>
double nanoseconds_for(Method method, const CameraSetup& setup, const DepthReader& read_depth) {
  NoNotes unnoted;
  const Frustum<T> frustum = frustum_of<T>(setup, unnoted);
  const Point<Space::viewport, T> cursor{T(0.3 * setup.screen.viewport.width),
                                         T(0.4 * setup.screen.viewport.height)};
  const auto ndc = ndc_from_viewport(setup, cursor);

  // Volatile, so that the compiler can neither move the work out of the loop nor drop it.
  const Frustum<T>* volatile camera = &frustum;
  [[maybe_unused]] volatile T sink = 0;
  // Enough rays that reading the clock costs little beside them. Reading a depth is slow by itself.
  const int rays_per_call = method == Method::depth_buffer ? 1 : 500;
  const double seconds = seconds_per_call([&] {
    for (int i = 0; i < rays_per_call; ++i) {
      const auto ray = run_method(method, setup, *camera, cursor, ndc, read_depth, unnoted).ray;
      if (ray) sink = glm::dot(ray->origin.vec(), ray->direction.vec());
    }
  });
  return 1e9 * seconds / rays_per_call;
}

}  // namespace

MethodCosts measure_methods(const CameraSetup& setup, Precision precision, const DepthReader& read_depth) {
  const auto measure =
      precision == Precision::single_precision ? nanoseconds_for<float> : nanoseconds_for<double>;
  MethodCosts costs{};
  for (std::size_t i = 0; i < methods.size(); ++i)
    costs.at(i) = measure(methods.at(i).key, setup, read_depth);
  return costs;
}

}  // namespace pickray
