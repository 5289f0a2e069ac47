#include "picking/project.hpp"

#include <algorithm>

#include "picking/cursor.hpp"

namespace pickray {

std::optional<Projected> project(const CameraSetup& setup, Point<Space::world> point) {
  const Frustum<double> camera = frustum_of(setup);
  const auto view = camera.view_from_world * point;
  const auto clip = camera.clip_from_view * homogeneous(view);
  const auto ndc = divide_by_w(clip);
  if (!ndc || clip.w < 0) return std::nullopt;
  const glm::dvec2 ndc_xy{ndc->x, ndc->y};
  const double stored = camera.rules.lowest_ndc_z < 0 ? (ndc->z + 1) / 2 : ndc->z;
  return Projected{
      view, clip, *ndc, stored, framebuffer_from_ndc(setup, ndc_xy), cursor_from_ndc(setup, ndc_xy)};
}

double pixels_from_cursor(const CameraSetup& setup, const Projected& projected, glm::dvec2 cursor) {
  const glm::dvec2 pixel_ratio = glm::dvec2(setup.screen.framebuffer) / glm::dvec2(setup.screen.size);
  return glm::length((projected.cursor - cursor) * pixel_ratio);
}

double view_depth(const CameraSetup& setup, Point<Space::world> point) {
  return glm::dot(point.vec() - setup.pose.position, basis_of(setup.pose, setup.convention).forward);
}

Interval between_planes(const CameraSetup& setup, const Ray<Space::world>& ray) {
  const double depth_per_unit = glm::dot(ray.direction.vec(), basis_of(setup.pose, setup.convention).forward);
  if (depth_per_unit <= 0) return {};
  const double start = view_depth(setup, ray.origin);
  return {std::max(0.0, (setup.lens.near_depth - start) / depth_per_unit),
          (setup.lens.far_depth - start) / depth_per_unit};
}

// With a perspective projection, the depth-buffer value is linear in 1 / depth, not in depth.
double view_depth_from_stored(const Lens& lens, double stored) {
  const double toward_far = lens.reversed_z ? 1 - stored : stored;
  const double toward_near = lens.reversed_z ? stored : 1 - stored;
  if (lens.orthographic) return toward_near * lens.near_depth + toward_far * lens.far_depth;
  return 1 / (toward_near / lens.near_depth + toward_far / lens.far_depth);
}

double stored_from_view_depth(const Lens& lens, double depth) {
  const double n = lens.near_depth;
  const double f = lens.far_depth;
  const double toward_near =
      lens.orthographic ? (f - depth) / (f - n) : (1 / depth - 1 / f) / (1 / n - 1 / f);
  return lens.reversed_z ? toward_near : 1 - toward_near;
}

}  // namespace pickray
