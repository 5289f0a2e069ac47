// The whole library in one header: derive() and pick_ray() from derivation.hpp, and each method by itself.
#pragma once

#include "picking/derivation.hpp"
#include "picking/methods/camera_basis.hpp"
#include "picking/methods/depth_buffer.hpp"
#include "picking/methods/inverse_projection.hpp"
#include "picking/methods/near_plane.hpp"
#include "picking/methods/unproject.hpp"

namespace pickray {

// Runs the steps that are specific to one method. The shared steps, from cursor to NDC, are already done.
template <typename T>
DepthPick<T> run_method(Method method, const CameraSetup& setup, const Frustum<T>& camera,
                        Point<Space::viewport, T> in_viewport, Point<Space::ndc, T> ndc,
                        const DepthReader& read_depth, auto& note) {
  switch (method) {
    case Method::near_plane:
      return {near_plane_ray(camera, ndc, note), {}};
    case Method::inverse_projection:
      return {inverse_projection_ray(camera, ndc, note), {}};
    case Method::unproject:
      return {unproject_ray(camera, world_from_clip_of(camera, note), ndc, note), {}};
    case Method::camera_basis:
      return {camera_basis_ray(camera, ndc, note), {}};
    case Method::depth_buffer:
      return depth_buffer_pick(setup, camera, in_viewport, read_depth, note);
  }
  return {};
}

}  // namespace pickray
