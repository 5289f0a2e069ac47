// The near-plane method: find the cursor's point on the image plane, and transform it to world space.
// No matrix has to be inverted, because V⁻¹ is built directly from the camera's axes and position.
#pragma once

#include "picking/methods/near_plane_parallel.hpp"

namespace pickray {

template <typename T>
Ray<Space::world, T> near_plane_ray(const Frustum<T>& camera, Point<Space::ndc, T> ndc, auto& note) {
  if (camera.orthographic) return parallel_ray(camera, ndc, note);

  // The near plane, scaled to distance 1: r = tan(u/2), t = r / aspect, l = −r and b = −t.
  const auto [l, r, b, t] = camera.window;
  const T y_up = camera.rules.ndc_y_up ? ndc.y : -ndc.y;

  // Map NDC x and y from −1..1 to l..r and b..t.
  const T x_0 = note("x_0", l + (ndc.x + 1) * (r - l) / 2);
  const T y_0 = note("y_0", b + (y_up + 1) * (t - b) / 2);
  const T z_0 = note("z_0", T(camera.rules.forward_z));

  const auto p_view = note("p_view", Point<Space::view, T>{x_0, y_0, z_0});
  const auto p_world = note("p_world", camera.world_from_view * p_view);
  const auto d_world = note("d_world", p_world - camera.eye);
  return {note("origin", camera.eye), note("direction", normalize(d_world))};
}

}  // namespace pickray
