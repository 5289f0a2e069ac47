// Find the cursor's place on the image plane, and carry that point into the world.
// No matrix is inverted: the camera's own transform is V⁻¹.
#pragma once

#include "picking/frustum.hpp"

namespace pickray {

template <typename T>
Ray<Space::world, T> near_plane_ray(const Frustum<T>& camera, Point<Space::ndc, T> ndc, auto& note) {
  // x_0 = l + (ndc.x + 1)(r - l)/2 and y_0 likewise, where r = tan(u/2): see image_window.hpp.
  const auto place = place_on(camera.window, ndc, camera.rules.ndc_y_up, note);
  const T z_0 = note("z_0", T(camera.rules.forward_z));

  if (camera.orthographic) {  // parallel rays: the cursor moves the origin, not the direction
    const auto p_view = note("p_view", Point<Space::view, T>{place.x, place.y, z_0 * camera.near_depth});
    const auto d_view = note("d_view", Direction<Space::view, T>{0, 0, z_0});
    return {note("origin", camera.world_from_view * p_view),
            note("direction", normalize(note("d_world", camera.world_from_view * d_view)))};
  }

  const auto p_view = note("p_view", Point<Space::view, T>{place.x, place.y, z_0});
  const auto p_world = note("p_world", camera.world_from_view * p_view);
  const auto d_world = note("d_world", p_world - camera.eye);
  return {note("origin", camera.eye), note("direction", normalize(d_world))};
}

}  // namespace pickray
