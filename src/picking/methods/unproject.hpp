// The unproject method: transform the cursor to world space at two depths, and join the two points.
// It works with any projection matrix that has an inverse.
#pragma once

#include <optional>

#include "picking/frustum.hpp"

namespace pickray {

template <typename T>
Transform<Space::world, Space::clip, T> world_from_clip_of(const Frustum<T>& camera, auto& note) {
  return note("M", camera.world_from_view * note("P⁻¹", inverse(camera.clip_from_view)));
}

// Returns nothing if rounding makes either point's w equal to 0.
template <typename T>
std::optional<Ray<Space::world, T>> unproject_ray(
    const Frustum<T>& camera, const Transform<Space::world, Space::clip, T>& world_from_clip,
    Point<Space::ndc, T> ndc, auto& note) {
  // An infinite far plane has w = 0, so the second point is taken halfway in NDC depth instead.
  const T z_2 = note("z_2", camera.far_is_infinite() ? (camera.near_z + camera.far_z) / 2 : camera.far_z);

  using ClipPoint = Homogeneous<Space::clip, T>;
  const auto first = divide_by_w(note("h_1", world_from_clip * ClipPoint{ndc.x, ndc.y, camera.near_z, 1}));
  const auto second = divide_by_w(note("h_2", world_from_clip * ClipPoint{ndc.x, ndc.y, z_2, 1}));
  if (!first || !second) return std::nullopt;

  const auto p_1 = note("p_1", *first);
  const auto p_2 = note("p_2", *second);
  return {{note("origin", p_1), note("direction", normalize(note("d_world", p_2 - p_1)))}};
}

}  // namespace pickray
