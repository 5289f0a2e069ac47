#include "diagnose/fault/kinds/known_depths.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace pickray {
namespace {

// The depth ranges that a camera's projection may have, by their lowest NDC z.
std::vector<int> possible_depth_ranges(const ReportedCamera& camera) {
  if (!camera.has_clipping_planes) return {};
  return camera.lowest_ndc_z ? std::vector{*camera.lowest_ndc_z} : std::vector{-1, 0};
}

bool is_at_ndc_z(const Click& click, double ndc_z) {
  constexpr double float_error = 0.01;  // as a fraction; unprojecting the far plane in floats is this coarse
  constexpr double greatest_tolerance = 0.2;  // as a fraction; with more, any point would match
  const ReportedCamera& camera = *click.camera;
  const RoundedVector point = click.point.value_or(RoundedVector());
  const double depth = camera.view_depth_at(camera.matrices, ndc_z);
  double tolerance = float_error * std::abs(depth) + point.tolerance();
  for (const Matrices& m : camera.perturbed) tolerance += std::abs(camera.view_depth_at(m, ndc_z) - depth);
  return std::abs(camera.view_depth_of(point.value) - depth) <=
         std::min(tolerance, greatest_tolerance * std::abs(depth));
}

// Whether the program unprojects a linear depth, such as view depth / far, in place of a depth-buffer value.
bool unprojects_linear_depth(const DepthPair& pair, int lowest) {
  const ReportedCamera& camera = *pair.click->camera;
  const double near = camera.near_depth(lowest);
  const double far = camera.far_depth(lowest);
  const auto depth_for = [&](double fraction) {
    return camera.view_depth_at(camera.matrices,
                                glm::mix(camera.near_ndc_z(lowest), camera.far_ndc_z(lowest), fraction));
  };
  const double distance = pair.correct / (camera.view_depth_of(pair.click->correct_ray().at(1)));
  constexpr double rounding = 2e-3;  // as a fraction of the depth
  const std::array fractions{(pair.correct - near) / (far - near), pair.correct / far,
                             (distance - near) / (far - near), distance / far};
  const double point_tolerance = pair.click->point.value_or(RoundedVector()).tolerance();
  return std::ranges::any_of(fractions, [&](double fraction) {
    const double tolerance = std::abs(depth_for(fraction + pair.tolerance / far) - depth_for(fraction));
    return std::abs(depth_for(fraction) - pair.reported) <=
           tolerance + point_tolerance + rounding * std::abs(pair.reported);
  });
}

}  // namespace

std::optional<FaultDescription> points_on_clipping_plane(Clicks clicks) {
  std::vector<Click> with_points;
  std::ranges::copy_if(clicks, std::back_inserter(with_points), [](const Click& click) {
    return click.point && !click.point_is_from_far_entry && !click.is_on_background;
  });
  if (with_points.empty()) return std::nullopt;
  const ReportedCamera& camera = *with_points.front().camera;
  // A single point on the far plane may be a click on the sky, and a 2D program may draw on a clipping plane.
  if (!with_points.front().surface && (with_points.size() < 2 || camera.orthographic)) return std::nullopt;
  for (const int lowest : possible_depth_ranges(camera)) {
    const auto all_are_at = [&](double ndc_z) {
      return std::ranges::all_of(with_points, [&](const Click& click) { return is_at_ndc_z(click, ndc_z); });
    };
    const char* read_fix =
        "Read the depth after you draw the scene and before you clear it, from the framebuffer that the "
        "scene is in. Check whether the call that reads the depth reports an error. If your program does not "
        "read the depth buffer, it has "
        "found only a point on the ray. In that case, intersect the ray with your objects to find the hit.";
    if (all_are_at(camera.far_ndc_z(lowest))) {
      return FaultDescription{FaultKind::depth, "Your rays are correct, but every point is on the far plane.",
                              fmt::format("Each point has a view depth of {:.4g}. This happens if the depth "
                                          "buffer has been cleared, or if you unproject a fixed depth.",
                                          camera.far_depth(lowest)),
                              read_fix};
    }
    if (all_are_at(camera.near_ndc_z(lowest))) {
      return FaultDescription{FaultKind::depth,
                              "Your rays are correct, but every point is on the near plane.",
                              fmt::format("Each point has a view depth of {:.4g}. This happens if reading "
                                          "the depth buffer fails, or if you unproject a fixed depth.",
                                          camera.near_depth(lowest)),
                              read_fix};
    }
  }
  return std::nullopt;
}

std::optional<FaultDescription> fault_explained_by_clipping_planes(const std::vector<DepthPair>& pairs) {
  const ReportedCamera& camera = *pairs.front().click->camera;
  for (const int lowest : possible_depth_ranges(camera)) {
    const double near = camera.near_depth(lowest);
    const auto is_off_by_near = [&](const DepthPair& pair) {
      const double cosine = camera.view_depth_of(pair.click->correct_ray().at(1));
      const double error = std::copysign(1.0, pairs.front().error()) * pair.error();
      return std::min(std::abs(error - near), std::abs(error - cosine * near)) <= pair.tolerance;
    };
    if (std::ranges::all_of(pairs, is_off_by_near)) {
      return FaultDescription{
          FaultKind::depth, "Your rays are correct, but your points are off by the near distance.",
          fmt::format("Each point is too {} by {:.3g}, which is the distance to the near plane.",
                      pairs.front().error() < 0 ? "near" : "far away", near),
          "Measure the hit's distance from the ray's origin. Check whether that origin is the eye, or a "
          "point on the near plane."};
    }
    if (!camera.orthographic && std::ranges::all_of(pairs, [&](const DepthPair& pair) {
          return unprojects_linear_depth(pair, lowest);
        })) {
      return FaultDescription{
          FaultKind::depth,
          "Your rays are correct, but the depth that you unproject is linear in the distance.",
          fmt::format("Your points fit a depth such as (view depth − near) / (far − near), with near = "
                      "{:.4g} and far = {:.4g}. Under perspective, the depth buffer is not linear, so the "
                      "points end up close to the near plane.",
                      near, camera.far_depth(lowest)),
          "If you know the distance, use origin + distance·direction. Otherwise unproject the value that the "
          "depth buffer holds."};
    }
  }
  return std::nullopt;
}

}  // namespace pickray
