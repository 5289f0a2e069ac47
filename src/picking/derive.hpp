// The way in: a set-up and a cursor give a ray, by any method, with every value on the way.
#pragma once

#include <optional>

#include "picking/cursor.hpp"
#include "picking/method.hpp"
#include "picking/methods/camera_basis.hpp"
#include "picking/methods/depth_buffer.hpp"
#include "picking/methods/inverse_projection.hpp"
#include "picking/methods/near_plane.hpp"
#include "picking/methods/unproject.hpp"
#include "picking/mistakes.hpp"

namespace pickray {

enum class Precision { double_precision, single_precision };

struct Recipe {
  Method method = Method::near_plane;
  MistakeSet mistakes{};
  Precision precision = Precision::double_precision;
  bool operator==(const Recipe&) const = default;
};

struct Derivation {
  bool inside_viewport = false;
  std::optional<glm::dvec2> ndc;             // none for a minimised window
  std::optional<Ray<Space::world>> ray;      // none outside the viewport, or if the arithmetic broke down
  std::optional<Point<Space::world>> point;  // what the depth-buffer method found
  Notebook notes;
};

// Without `read_depth`, the depth-buffer method sees an empty buffer.
Derivation derive(const CameraSetup& setup, glm::dvec2 cursor, const Recipe& recipe = {},
                  const DepthReader& read_depth = {});

// The ray alone, by the near-plane method. None outside the viewport.
std::optional<Ray<Space::world>> pick_ray(const CameraSetup& setup, glm::dvec2 cursor);

// One method's own work, from the point where the shared steps end.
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
