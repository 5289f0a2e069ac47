#include "diagnose/fault/shapes/shapes.hpp"

#include "diagnose/fault/shapes/shape_tests.hpp"

namespace pickray {
namespace {

std::vector<RayPair> ray_pairs_of(Clicks clicks, double pixel_tolerance) {
  constexpr double least_angle = 1e-7;  // keeps the tolerance above 0, since it is divided by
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

FaultDescription shape_of_wrong_rays(Clicks clicks, bool is_explained) {
  struct ShapeTest {
    std::optional<FaultDescription> (*run)(RayPairs);
    std::size_t least_clicks;  // fewer would fit the shape by chance
  };
  constexpr std::size_t clicks_for_curve = 5;  // a curve has three coefficients on each axis
  const std::array<ShapeTest, 7> simplest_first{
      {{test_reversed, 1},
       {test_wrong_projection, 2},
       {test_scale_offset, is_explained ? 1 : clicks_for_scale_offset},
       {test_other_space, 2},
       {test_wrong_eye, 2},
       {test_wrong_product, 2},
       {test_warped, clicks_for_curve}}};
  // A shape that fits exactly is preferred to a simpler one that only fits within a pixel.
  for (const double pixel_tolerance : {at_the_cursor, within_a_pixel}) {
    const std::vector<RayPair> rays = ray_pairs_of(clicks, pixel_tolerance);
    for (const ShapeTest& test : simplest_first) {
      if (rays.size() < test.least_clicks) continue;
      if (const auto description = test.run(rays)) return *description;
    }
  }
  // A general linear map covers most of the shapes above, so it is the last resort.
  if (clicks.size() >= clicks_for_any_shape) {
    if (const auto description = test_stretched_space(ray_pairs_of(clicks, at_the_cursor)))
      return *description;
  }
  return {Fault::unknown, "Your rays are wrong, but the error has no pattern that pickray recognises.", "",
          "Compare your values with the steps in Explore, one at a time: first NDC, then view space, and "
          "then world space."};
}

}  // namespace pickray
