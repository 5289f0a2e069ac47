// The near-plane method for an orthographic projection: the cursor moves the ray's origin, not its direction.
#pragma once

#include "picking/frustum.hpp"

namespace pickray {

template <typename T>
Ray<Space::world, T> parallel_ray(const Frustum<T>& camera, Point<Space::ndc, T> ndc, auto& note) {
  const auto place = place_on(camera.window, ndc, camera.rules.ndc_y_up, note);
  const T z_0 = note("z_0", T(camera.rules.forward_z));
  const auto p_view = note("p_view", Point<Space::view, T>{place.x, place.y, z_0 * camera.near_depth});
  const auto d_view = note("d_view", Direction<Space::view, T>{0, 0, z_0});
  return {note("origin", camera.world_from_view * p_view),
          note("direction", normalize(note("d_world", camera.world_from_view * d_view)))};
}

}  // namespace pickray
