#include "diagnose/fault/kinds/kinds.hpp"

#include "diagnose/fault/kinds/detectors.hpp"

namespace pickray {
namespace {

std::vector<RayPair> ray_pairs_of(Clicks clicks, double pixel_tolerance) {
  constexpr double least_angle = 1e-7;  // keeps the tolerance above 0, since it is used as a divisor
  std::vector<RayPair> pairs;
  for (const Click& click : clicks) {
    const ReportedRay reported = reported_ray(click);
    const ExpectedRay expected = expected_correct_ray(click, pixel_tolerance);
    const double angle = reported.tolerance.angle + expected.angle_tolerance() + least_angle;
    pairs.push_back({&click, reported.line, expected.line(), {angle, reported.tolerance.distance}, expected});
  }
  return pairs;
}

}  // namespace

FaultDescription kind_of_wrong_rays(Clicks clicks, bool is_explained) {
  struct Detector {
    std::optional<FaultDescription> (*run)(RayPairs);
    std::size_t least_clicks;  // fewer clicks could fit this kind by chance
  };
  constexpr std::size_t clicks_for_curve = 5;  // a curve has three coefficients on each axis
  // Extra clicks only guard against a fit by chance. If known mistakes already reproduce the rays, one click
  // is enough for a scale and offset.
  const auto simplest_first =
      std::to_array<Detector>({{detect_reversed, 1},
                               {detect_wrong_projection, 2},
                               {detect_scale_offset, is_explained ? 1 : clicks_for_scale_offset},
                               {detect_other_space, 2},
                               {detect_wrong_eye, 2},
                               {detect_wrong_product, 2},
                               {detect_warped, clicks_for_curve}});
  // A kind that fits exactly is preferred to a simpler one that only fits within a pixel.
  for (const double pixel_tolerance : {exact_cursor_tolerance, one_pixel_tolerance}) {
    const std::vector<RayPair> rays = ray_pairs_of(clicks, pixel_tolerance);
    for (const Detector& detector : simplest_first) {
      if (rays.size() < detector.least_clicks) continue;
      if (const auto description = detector.run(rays)) return *description;
    }
  }
  // A general linear map covers most of the kinds above, so it is the last resort.
  if (clicks.size() >= clicks_for_any_kind) {
    if (const auto description = detect_linear_map(ray_pairs_of(clicks, exact_cursor_tolerance)))
      return *description;
  }
  return {FaultKind::unknown, "Your rays are wrong, but the error has no pattern that pickray recognises.",
          "",
          "Compare your values with the steps on pickray's Explore screen, one at a time: first NDC, then "
          "view space, and then world space."};
}

}  // namespace pickray
