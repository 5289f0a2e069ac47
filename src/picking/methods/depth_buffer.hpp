// The depth-buffer method: read the depth under the cursor, and unproject that pixel's centre with it.
// The result is a point on the nearest surface, found with no intersection test.
#pragma once

#include <algorithm>

#include "picking/cursor.hpp"
#include "picking/derivation.hpp"
#include "picking/methods/unproject.hpp"

namespace pickray {

template <typename T>
struct DepthPick {
  std::optional<Ray<Space::world, T>> ray;      // through the pixel's centre
  std::optional<Point<Space::world, T>> point;  // empty where nothing was drawn
};

template <typename T>
DepthPick<T> depth_buffer_pick(const CameraSetup& setup, const Frustum<T>& camera,
                               Point<Space::viewport, T> cursor, const DepthReader& read_depth, auto& note) {
  // When y is measured from the bottom, ceil(y) - 1 picks the same row that floor(y) picks from the top.
  const Viewport& viewport = setup.screen.viewport;
  const T unclamped_row = camera.rules.origin_at_top ? std::floor(cursor.y) : std::ceil(cursor.y) - 1;
  const T column = note("col", std::clamp(std::floor(cursor.x), T(0), T(viewport.width - 1)));
  const T row = note("row", std::clamp(unclamped_row, T(0), T(viewport.height - 1)));
  const T depth = note("depth", T(read_depth({column, row})));

  // The depth was sampled at the pixel's centre, so unproject the centre and not the cursor.
  auto centre = ndc_from_viewport(setup, Point<Space::viewport, T>{column + T(0.5), row + T(0.5)});
  centre = {note("x_c", centre.x), note("y_c", centre.y),
            note("z_c", camera.rules.lowest_ndc_z < 0 ? 2 * depth - 1 : depth)};

  const auto world_from_clip = world_from_clip_of(camera, note);
  const auto ray = unproject_ray(camera, world_from_clip, centre, note);
  const T cleared = setup.lens.reversed_z ? 0 : 1;
  if (!ray || depth == cleared) return {ray, std::nullopt};

  const Homogeneous<Space::clip, T> clip{centre.x, centre.y, centre.z, 1};
  const auto point = divide_by_w(note("h_hit", world_from_clip * clip));
  return {ray, point ? std::optional(note("p_hit", *point)) : std::nullopt};
}

}  // namespace pickray
