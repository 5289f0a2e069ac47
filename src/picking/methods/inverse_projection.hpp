// The inverse-projection method: multiply by P⁻¹, then treat the result as a direction.
// No perspective divide is needed, because scaling a vector does not change its direction.
#pragma once

#include "picking/frustum.hpp"

namespace pickray {

template <typename T>
Ray<Space::world, T> inverse_projection_ray(const Frustum<T>& camera, Point<Space::ndc, T> ndc, auto& note) {
  const auto view_from_clip = note("P⁻¹", inverse(camera.clip_from_view));
  const T z = camera.orthographic ? camera.near_z : camera.far_z;
  const auto q = note("q", view_from_clip * Homogeneous<Space::clip, T>{ndc.x, ndc.y, z, 1});
  const T x_0 = note("x_0", q.x);
  const T y_0 = note("y_0", q.y);
  const T z_0 = note("z_0", T(camera.rules.forward_z));

  // A direction has w = 0, so V⁻¹ rotates it but does not translate it.
  using ViewDirection = Direction<Space::view, T>;
  const auto d_view = note("d_view", camera.orthographic ? ViewDirection{0, 0, z_0}  //
                                                         : ViewDirection{x_0, y_0, z_0});
  const auto d_world = note("d_world", camera.world_from_view * d_view);

  // The eye is the translation of V⁻¹. An orthographic ray starts at q instead.
  using ViewPoint = Point<Space::view, T>;
  const ViewPoint start = camera.orthographic ? ViewPoint{x_0, y_0, q.z} : ViewPoint{0, 0, 0};
  return {note("origin", camera.world_from_view * start), note("direction", normalize(d_world))};
}

}  // namespace pickray
