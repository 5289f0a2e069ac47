// One click of a report, together with its camera, ready to be compared with other rays.
#pragma once

#include <span>

#include "diagnose/report/reported_camera.hpp"

namespace pickray {

// The typical relative error after a chain of matrix operations in floats.
inline constexpr double float_arithmetic_error = 4e-6;

struct Click {
  const ReportedCamera* camera;
  glm::dvec2 cursor;                         // from the top left
  std::optional<RoundedVector> direction{};  // of length 1
  std::optional<RoundedVector> origin{}, point{}, surface{};
  double direction_rounding = 0;  // the part of the direction's error that is due to printing alone
  bool has_two_decimals = false;  // see ReportedClick
  bool point_is_from_far_entry = false;
  bool is_on_background = false;  // the report says "meant none"
  std::size_t index = 0;          // in Report::clicks

  Line correct_ray() const { return camera->ray_through(camera->matrices, camera->ndc_of(cursor)); }
  bool is_finite() const;
  // A point is enough, because a ray can be drawn through it.
  bool has_ray() const { return direction || point; }
};

using Clicks = std::span<const Click>;

// The result points to the camera, which must outlive it.
Click click_of(const ReportedClick& reported, const ReportedCamera& camera);

// Such as "click 3, at (390, 162)".
std::string name_of(const Click& click);

// The cursor for which this ray would be the correct one. There is none if it points away from the scene.
std::optional<glm::dvec2> cursor_picked_by(const Line& ray, const ReportedCamera& camera);

}  // namespace pickray
