#include "diagnose/fault/single_direction.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <glm/gtc/constants.hpp>

#include "diagnose/fault/tolerance.hpp"
#include "explain/numbers.hpp"
#include "picking/cursor.hpp"

namespace pickray {
namespace {

// Half a unit in the last decimal place that the direction has. Unless it is known to have two decimals,
// it is assumed to have at least three.
double typed_rounding(const TypedRay& ray) {
  constexpr int most_decimals = 12;
  constexpr double float_error = 1e-6;  // relative
  const auto half_unit = [](int decimals) { return 0.5 * std::pow(10.0, -decimals); };
  if (ray.has_two_decimals) return half_unit(2);
  for (int decimals = 3; decimals <= most_decimals; ++decimals) {
    const glm::dvec3 scaled = ray.direction * std::pow(10.0, decimals);
    if (glm::length(scaled - glm::round(scaled)) <= float_error * glm::length(scaled))
      return half_unit(decimals);
  }
  return 0;
}

RoundedVector unit_direction(const TypedRay& ray) {
  // Dividing by the largest component first keeps the length from overflowing or underflowing.
  const glm::dvec3 sizes = glm::abs(ray.direction);
  const double largest = std::max({sizes.x, sizes.y, sizes.z});
  const glm::dvec3 scaled = ray.direction / largest;
  return {glm::normalize(scaled), glm::dvec3(typed_rounding(ray) / (largest * glm::length(scaled)))};
}

bool is_in_view_space(const Click& click) {
  const ReportedCamera& camera = *click.camera;
  return ClickMatcher(click, exact_cursor_tolerance).matches([&](const Matrices& m, glm::dvec2 cursor) {
    return camera.ray_through({glm::dmat4(1), m.projection}, camera.ndc_of(cursor));
  });
}

std::string advice_on_unexplained(const Diagnosis& diagnosis, const Click& click) {
  if (diagnosis.description.kind == FaultKind::reversed)
    return "This is the correct direction, but reversed. " + diagnosis.description.fix;
  if (is_in_view_space(click))
    return "This is the correct direction, but it is still in view space. Multiply it by the inverse of the "
           "view matrix.";
  return "Check the camera, window and convention that you gave. Then run the command \"pickray trace\", and "
         "compare your values with each of its steps.";
}

// The advice for a report is about clicks and entries, so a single direction needs different advice.
std::string advice_on_direction(const Diagnosis& diagnosis, const Click& click) {
  constexpr double too_much_rounding = 0.02;  // radians, which is about a degree
  const Lens& lens = diagnosis.setup.lens;
  if (!diagnosis.is_correct() && !lens.orthographic && lens.fov_degrees < glm::pi<double>()) {
    return fmt::format(
        "The field of view was given as {:g}°, which is very narrow. If that number is in radians, give "
        "{:.4g} instead.",
        lens.fov_degrees, glm::degrees(lens.fov_degrees));
  }
  if (click.direction_rounding > too_much_rounding)
    return "The vector is so short that rounding could hide a large error. Normalise it, or give more "
           "digits.";
  if (const auto cursor = diagnosis.suggested_cursor) {
    const char* reason = diagnosis.is_correct() ? "Some mistakes would not show at this cursor."
                                                : "Another cursor would tell these explanations apart.";
    return fmt::format("{} Try the cursor at {},{}.", reason, cursor->x, cursor->y);
  }
  if (diagnosis.explanations.size() > 1)
    return "With this camera and window, pickray found no cursor that would tell these explanations apart. "
           "Try a viewport of "
           "another shape, such as 1000×400.";
  if (diagnosis.is_correct() && lens.orthographic)
    return "With an orthographic projection, the direction is the same for every cursor. Check the origin "
           "too. The command \"pickray trace\" prints the correct one.";
  if (!diagnosis.is_correct() && diagnosis.explanations.empty())
    return advice_on_unexplained(diagnosis, click);
  return "";
}

std::string remark_on_origin(const Line& correct, glm::dvec3 origin) {
  constexpr double two_decimals_error = 0.01;  // engines often print an origin with two decimals
  constexpr double two_pixels = 0.002;         // radians
  const double distance = correct.distance_to(origin);
  if (distance <= two_decimals_error + two_pixels * glm::distance(origin, correct.origin))
    return "The origin is on the correct ray.";
  return fmt::format("The origin is wrong. It is {} away from the correct ray, which passes through {}.",
                     format_number(distance, 2), format_vector(correct.origin, 2));
}

std::string what_was_checked_of_direction(const Diagnosis& diagnosis, const Click& click,
                                          const TypedRay& ray) {
  std::string about_origin;
  if (ray.origin) {
    Line correct = click.correct_ray();
    if (diagnosis.setup.lens.orthographic)
      correct.origin = correct.at(diagnosis.setup.lens.near_depth);  // `trace` starts it on the near plane
    about_origin = remark_on_origin(correct, *ray.origin);
  }
  if (!diagnosis.is_correct()) return about_origin;
  return fmt::format(
      "{}{}One correct direction does not prove that the program is correct. Not checked: {}the hit point "
      "and other cursors. A report of a few clicks checks them all.",
      about_origin, ray.origin ? " " : "", ray.origin ? "" : "the origin, ");
}

}  // namespace

Diagnosis diagnose_direction(const CameraSetup& setup, glm::dvec2 cursor, const TypedRay& ray,
                             bool cursor_from_bottom) {
  const double y_from_top = cursor_from_bottom ? setup.screen.size.y - cursor.y : cursor.y;
  if (!inside_viewport(setup, {cursor.x, y_from_top})) {
    Diagnosis outside;
    outside.setup = setup;
    outside.advice =
        fmt::format("Give a cursor inside the viewport, in window units from the window's {} left.",
                    cursor_from_bottom ? "bottom" : "top");
    return outside;
  }
  ReportedSetup reported_setup = reported_setup_of(setup);
  reported_setup.setup_from_flags = setup;
  reported_setup.cursor_from_bottom = cursor_from_bottom;
  const ReportedClick reported{
      .cursor = cursor, .direction = unit_direction(ray), .has_two_decimals = ray.has_two_decimals};
  Diagnosis diagnosis = diagnose({{reported_setup}, {reported}});

  const Click click = click_of(reported, diagnosis.camera);
  diagnosis.suggested_cursor = diagnosis.separating_cursor;
  diagnosis.advice = advice_on_direction(diagnosis, click);
  diagnosis.checked.origin = ray.origin.has_value();
  diagnosis.what_was_checked = what_was_checked_of_direction(diagnosis, click, ray);
  return diagnosis;
}

}  // namespace pickray
