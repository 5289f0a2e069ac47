// Decides whether two rays are the same, given how much the report's numbers were rounded.
#pragma once

#include <functional>

#include "diagnose/fault/click.hpp"

namespace pickray {

// A pixel tolerance says how far from the cursor a ray may be aimed, in window units along each axis.
// Correct programs differ by up to a pixel. For example, some aim at the pixel's centre.
// Others flip y as height − 1 − y.
inline constexpr double one_pixel_tolerance = 1.05;
// This allows only for a cursor that was printed with few decimals.
inline constexpr double exact_cursor_tolerance = 0.02;

// How far a ray may be from the true one.
struct Tolerance {
  double angle;     // of its direction, in radians
  double distance;  // of its origin, in world units
};

// The ray of a click. Whatever the report left out is filled in from the camera.
struct ReportedRay {
  Line line;
  Tolerance tolerance;
};
ReportedRay reported_ray(const Click& click);

// The ray that some program computes from these matrices and this cursor.
using RayFunction = std::function<Line(const Matrices& matrices, glm::dvec2 cursor)>;

// The ray that a program should give for a click. Its tolerances are found by changing each input by its
// possible error, one at a time, and adding up how far the ray moves.
class ExpectedRay {
 public:
  ExpectedRay(const Click& click, const RayFunction& program, double pixel_tolerance);

  const Line& line() const { return line_; }
  double angle_tolerance() const { return angle_tolerance_; }
  // How far to the side the ray may be, where it passes this point.
  double distance_tolerance_at(glm::dvec3 point) const;

  bool has_direction(const RoundedVector& direction) const;
  bool passes_through(const RoundedVector& point) const;

 private:
  Line line_;
  std::vector<Line> perturbed_;
  double angle_tolerance_ = 0;
};

ExpectedRay expected_correct_ray(const Click& click, double pixel_tolerance);

// Whether a simulated program must give the same origin as the user's ray, in order to match a click.
enum class OriginRule {
  // The user's origin may lie on either the simulated ray or the correct ray. That allows for a program that
  // computes its origin separately, with no mistake.
  allow_correct,
  // With an orthographic projection, the user's origin must lie on the simulated ray, because most mistakes
  // change only the origin. With perspective, this works like allow_correct.
  exact_if_orthographic,
};

// Tests programs against one click. The click must outlive it.
class ClickMatcher {
 public:
  ClickMatcher(const Click& click, double pixel_tolerance, OriginRule rule = OriginRule::allow_correct);

  const Click& click() const { return *click_; }
  // Whether the program gives the click's direction and origin, or its point if it has no direction.
  bool matches(const RayFunction& program) const;
  bool matches_correct_program() const;

 private:
  bool is_far_from(const Line& ray) const;
  bool accepts_origin_as_correct() const;

  const Click* click_;
  double pixel_tolerance_;
  OriginRule origin_rule_;
  ExpectedRay correct_;
};

bool ray_is_correct(const Click& click);

// The largest error, in pixels, that the rounding of the report's numbers could hide at any of these clicks.
double rounding_in_pixels(Clicks clicks);

}  // namespace pickray
