#include "explain/compare.hpp"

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

std::vector<MethodRow> compare_methods(const Trace& trace, const PixelReader& read_pixel) {
  std::vector<MethodRow> rows;
  for (const MethodInfo& method : methods) {
    Query query = trace.query;
    query.recipe.method = method.key;
    const Pick pick = pick_with(query, read_pixel);
    MethodRow row{method.key, pick.ray(), {}, {}};
    if (const auto& chosen = trace.pick.ray(); row.ray && chosen) {
      row.degrees_from_chosen = degrees_between(row.ray->direction.vec(), chosen->direction.vec());
    }
    if (pick.round_trip) row.error_pixels = pick.round_trip->error_pixels;
    rows.push_back(row);
  }
  return rows;
}

MethodCosts measure_methods(const Query& query, const PixelReader& read_pixel) {
  const DepthReader read_depth = [&](glm::ivec2 pixel) { return read_pixel(pixel).depth; };
  const auto measure = query.recipe.precision == Precision::single_precision ? nanoseconds_for<float>
                                                                             : nanoseconds_for<double>;
  MethodCosts costs{};
  for (std::size_t i = 0; i < methods.size(); ++i)
    costs.at(i) = measure(methods.at(i).key, query.setup, read_depth);
  return costs;
}

}  // namespace pickray
