#include "diagnose/fault/tolerance.hpp"

#include <algorithm>

namespace pickray {
namespace {

RayFunction correct_program(const ReportedCamera& camera) {
  return [&camera](const Matrices& m, glm::dvec2 cursor) {
    return camera.ray_through(m, camera.ndc_of(cursor));
  };
}

// A wrong program may amplify rounding errors. One that amplifies them too much would match any ray.
double greatest_angle_tolerance(const ExpectedRay& correct) {
  constexpr double greatest_amplification = 8;
  constexpr double always_allowed = 0.003;  // radians, which is a few pixels
  return greatest_amplification * correct.angle_tolerance() + always_allowed;
}

// Whether some positive multiple of `exact` has every component within the click's rounding error.
bool rounds_to_direction_of(const Click& click, glm::dvec3 exact) {
  constexpr double three_decimals_error = 0.0005;  // the least error assumed in a direction entered by hand
  constexpr double float_error = 1e-5;
  constexpr double nearly_zero = 1e-30;  // avoids dividing by 0
  if (!std::isfinite(glm::length(exact))) return false;
  const double error = std::max(three_decimals_error, click.direction_rounding) + float_error;
  const glm::dvec3 rounded = click.direction.value_or(RoundedVector()).value;
  double least_factor = nearly_zero;
  double greatest_factor = HUGE_VAL;
  for (int axis = 0; axis < 3; ++axis) {
    const double wanted = exact[axis] < 0 ? -rounded[axis] : rounded[axis];
    const double size = std::max(std::abs(exact[axis]), nearly_zero);
    least_factor = std::max(least_factor, (wanted - error) / size);
    greatest_factor = std::min(greatest_factor, (wanted + error) / size);
  }
  return least_factor <= greatest_factor;
}

}  // namespace

ReportedRay reported_ray(const Click& click) {
  const bool orthographic = click.camera->orthographic;
  const Line correct = click.correct_ray();
  const RoundedVector point = click.point.value_or(RoundedVector{correct.origin});
  const RoundedVector origin = click.origin.value_or(orthographic ? point : RoundedVector{correct.origin});
  if (click.direction)
    return {{origin.value, click.direction->value}, {click.direction->tolerance(), origin.tolerance()}};
  if (orthographic && !click.origin) return {{origin.value, correct.direction}, {0, origin.tolerance()}};

  const double length = glm::distance(point.value, origin.value);
  const double eye_tolerance = expected_correct_ray(click, 0).distance_tolerance_at(correct.origin);
  const double angle = (point.tolerance() + origin.tolerance() + eye_tolerance) / length;
  return {{origin.value, (point.value - origin.value) / length}, {angle, origin.tolerance()}};
}

ExpectedRay::ExpectedRay(const Click& click, const RayFunction& program, double pixel_tolerance)
    : line_(program(click.camera->matrices, click.cursor)) {
  const ReportedCamera& camera = *click.camera;
  for (const Matrices& matrices : camera.perturbed) perturbed_.push_back(program(matrices, click.cursor));
  perturbed_.push_back(program(camera.matrices, click.cursor + glm::dvec2(pixel_tolerance, 0)));
  perturbed_.push_back(program(camera.matrices, click.cursor + glm::dvec2(0, pixel_tolerance)));
  for (const Line& other : perturbed_) angle_tolerance_ += glm::distance(other.direction, line_.direction);
}

double ExpectedRay::distance_tolerance_at(glm::dvec3 point) const {
  const glm::dvec3 nearest = point - line_.offset_of(point);
  double sum = float_arithmetic_error * (glm::length(point) + glm::distance(point, line_.origin));
  for (const Line& other : perturbed_) sum += other.distance_to(nearest);
  return sum;
}

bool ExpectedRay::has_direction(const RoundedVector& direction) const {
  return glm::distance(direction.value, line_.direction) <= direction.tolerance() + angle_tolerance_;
}

bool ExpectedRay::passes_through(const RoundedVector& point) const {
  return line_.distance_to(point.value) <= point.tolerance() + distance_tolerance_at(point.value);
}

ExpectedRay expected_correct_ray(const Click& click, double pixel_tolerance) {
  return {click, correct_program(*click.camera), pixel_tolerance};
}

ClickMatcher::ClickMatcher(const Click& click, double pixel_tolerance, OriginRule rule)
    : click_(&click),
      pixel_tolerance_(pixel_tolerance),
      origin_rule_(rule),
      correct_(expected_correct_ray(click, pixel_tolerance)) {}

bool ClickMatcher::accepts_origin_as_correct() const {
  if (origin_rule_ == OriginRule::exact_if_orthographic && click_->camera->orthographic) return false;
  return click_->origin && correct_.passes_through(*click_->origin);
}

// A quick first test. Working out a simulated program's own tolerances is slow, and most programs give a ray
// that is too far off to need them.
bool ClickMatcher::is_far_from(const Line& ray) const {
  constexpr double wide_margin = 100;     // times the correct ray's tolerance
  constexpr double always_too_far = 0.3;  // radians, however coarse the matrices are
  const auto misses = [&](const RoundedVector& point) {
    return !(ray.distance_to(point.value) <=
             point.tolerance() + wide_margin * correct_.distance_tolerance_at(point.value));
  };
  const Click& click = *click_;
  if (!click.direction) return misses(click.point.value_or(RoundedVector()));
  const double angle_limit =
      click.direction->tolerance() + std::min(greatest_angle_tolerance(correct_), always_too_far);
  if (!(glm::distance(ray.direction, click.direction->value) <= angle_limit)) return true;
  return click.camera->orthographic && click.origin && misses(*click.origin) && !accepts_origin_as_correct();
}

bool ClickMatcher::matches(const RayFunction& program) const {
  const Click& click = *click_;
  const Line ray = program(click.camera->matrices, click.cursor);
  // If both the camera and the cursor are exact, the only error is the rounding of each component.
  if (click.camera->setup_from_flags && pixel_tolerance_ <= exact_cursor_tolerance)
    return rounds_to_direction_of(click, ray.direction);
  if (is_far_from(ray)) return false;

  const ExpectedRay expected(click, program, pixel_tolerance_);
  if (!(expected.angle_tolerance() <= greatest_angle_tolerance(correct_))) return false;
  const bool is_aimed_alike = click.direction
                                  ? expected.has_direction(*click.direction)
                                  : expected.passes_through(click.point.value_or(RoundedVector()));
  if (!is_aimed_alike) return false;
  return !click.origin || expected.passes_through(*click.origin) || accepts_origin_as_correct();
}

bool ClickMatcher::matches_correct_program() const {
  return matches(correct_program(*click_->camera));
}

bool ray_is_correct(const Click& click) {
  if (ClickMatcher(click, one_pixel_tolerance).matches_correct_program()) return true;
  return click.camera->setup_from_flags && rounds_to_direction_of(click, click.correct_ray().direction);
}

double rounding_in_pixels(Clicks clicks) {
  double worst = 0;
  for (const Click& click : clicks) {
    // Errors are measured at distance 1 along the ray. There, a small angle in radians equals the distance by
    // which the ray moves.
    const glm::dvec3 point = click.correct_ray().at(1);
    const double from_matrices = expected_correct_ray(click, 0).distance_tolerance_at(point);
    // A pixel tolerance of 1 adds one pixel for each of the two axes.
    const double one_pixel =
        (expected_correct_ray(click, 1).distance_tolerance_at(point) - from_matrices) / 2;
    const Tolerance of_ray = reported_ray(click).tolerance;
    const double from_ray = of_ray.angle + (click.camera->orthographic ? of_ray.distance : 0);
    worst = std::max(worst, (from_matrices + from_ray) / one_pixel);
  }
  return worst;
}

}  // namespace pickray
