// Faults in which picking is correct at the middle of the viewport, and the error elsewhere is not linear.
#include <fmt/format.h>

#include <algorithm>

#include "diagnose/fault/kinds/cursor_pairs.hpp"

namespace pickray {
namespace {

// The three terms of a curve that is 0 at the middle. `u` is along the axis, and `v` is perpendicular to it.
using CurveFamily = glm::dvec3 (*)(double u, double v);

constexpr std::array<CurveFamily, 3> curve_families{
    [](double u, double v) { return u * glm::dvec3(1, u * u, v * v); },                     // cubic
    [](double u, double v) { return u * glm::dvec3(1, std::hypot(u, v), u * u + v * v); },  // radial
    [](double u, double) { return u * glm::dvec3(1, std::abs(u), u * u); }};                // along one axis

}  // namespace

std::optional<FaultDescription> detect_warped(RayPairs rays) {
  const ReportedCamera& camera = camera_of(rays);
  const auto pairs = cursor_pairs_of(rays);
  if (!pairs) return std::nullopt;
  double worst_error = 0;
  for (const CursorPair& pair : *pairs)
    worst_error = std::max(worst_error, glm::distance(pair.clicked, pair.picked));

  constexpr double unexplained_fraction = 0.03;  // three terms only approximate a real curve, such as a sine
  const auto fits = [&](int axis, CurveFamily family) {
    const auto terms = [&](const CursorPair& pair) {
      const glm::dvec2 from_middle = (pair.clicked - camera.viewport_middle()) / camera.viewport_size.y;
      return family(from_middle[axis], from_middle[1 - axis]);
    };
    const glm::dvec3 coefficients = fit_error_terms(*pairs, axis, terms);
    return std::ranges::all_of(*pairs, [&](const CursorPair& pair) {
      return std::abs(glm::dot(coefficients, terms(pair)) - pair.error(axis)) <=
             pair.tolerance + unexplained_fraction * worst_error;
    });
  };
  for (int axis = 0; axis < 2; ++axis) {
    if (std::ranges::none_of(curve_families, [&](CurveFamily family) { return fits(axis, family); }))
      return std::nullopt;
  }
  return FaultDescription{
      FaultKind::warped, "Your rays are correct at the centre of the viewport, and distorted elsewhere.",
      fmt::format(
          "They miss the cursor by up to {:.0f} px, and the error is not linear in the cursor's position.",
          worst_error),
      "The point on the image plane must be a linear function of the cursor. Check whether you convert the "
      "cursor to an angle, use a sine, or normalise a vector too early."};
}

}  // namespace pickray
