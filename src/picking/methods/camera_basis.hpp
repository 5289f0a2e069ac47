// The ray tracer's form of the near-plane method: V⁻¹ written out as three vectors.
#pragma once

#include "picking/frustum.hpp"

namespace pickray {

template <typename T>
Ray<Space::world, T> camera_basis_ray(const Frustum<T>& camera, Point<Space::ndc, T> ndc, auto& note) {
  const auto place = place_on(camera.window, ndc, camera.rules.ndc_y_up, note);
  const auto right = note("right", camera.right);
  const auto up = note("up", camera.up);
  const auto forward = note("forward", camera.forward);
  const auto sideways = place.x * right + place.y * up;

  if (camera.orthographic) {  // parallel rays: the cursor moves the origin, not the direction
    return {note("origin", camera.eye + camera.near_depth * forward + sideways),
            note("direction", normalize(note("d_world", forward)))};
  }
  return {note("origin", camera.eye), note("direction", normalize(note("d_world", forward + sideways)))};
}

}  // namespace pickray
