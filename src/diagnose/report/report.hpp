// A ray report: what a user's program printed about its camera and a few clicks.
#pragma once

#include <glm/glm.hpp>
#include <optional>
#include <string>
#include <vector>

#include "diagnose/report/reported_object.hpp"
#include "picking/camera.hpp"

namespace pickray {

// `error` is the most by which rounding may have changed each component.
struct RoundedVector {
  glm::dvec3 value{0};
  glm::dvec3 error{0};

  // The furthest that the true vector can be from `value`.
  double tolerance() const { return glm::length(error); }
  bool operator==(const RoundedVector&) const = default;
};

// The first four printed numbers are stored in column 0, the next four in column 1, and so on.
struct RoundedMatrix {
  glm::dmat4 value{1};
  glm::dmat4 error{0};
  bool operator==(const RoundedMatrix&) const = default;
};

// A camera that is given by its eye, target and up vector, as for glm::lookAt, and by its field of view. If
// the report has no matrices, they are built from this. Otherwise they are checked against it.
struct LookAtCamera {
  std::optional<RoundedVector> eye{}, target{}, up{};
  std::optional<double> fov_y_degrees{};
  double fov_error = 0;

  bool has_eye_and_target() const { return eye && target; }
  bool operator==(const LookAtCamera&) const = default;
};

// The window, the viewport (`view_rect`) and the matrices, as the report gives them. `view` is the view
// matrix.
struct ReportedSetup {
  glm::dvec2 window{0};
  std::optional<glm::dvec2> framebuffer{};
  std::optional<glm::dvec4> view_rect{};
  bool cursor_from_bottom = false;
  std::optional<RoundedMatrix> view{}, projection{};
  bool view_is_inverted = false;  // `view` holds the camera-to-world matrix
  std::optional<RoundedMatrix> view_projection{};
  LookAtCamera look_at{};
  bool forward_is_unknown = false;       // an orthographic P·V does not show which way the camera looks
  bool is_stretched_on_purpose = false;  // the report says "stretched yes"
  bool has_2d_points = false;            // some points have only x and y
  bool might_have_no_matrices = false;   // the program may build its rays from the camera's axes

  // Conventions that cannot always be worked out from the matrices.
  std::optional<int> lowest_ndc_z{}, forward_z{};
  std::optional<bool> ndc_y_up{};

  // Set if the user described the camera with command-line flags, instead of printing matrices. The matrices
  // are then exact. The flags also give the convention, and say whether the field of view is horizontal or
  // vertical.
  std::optional<CameraSetup> setup_from_flags{};
  bool operator==(const ReportedSetup&) const = default;
};

struct ReportedClick {
  std::size_t setup_index = 0;  // an index into Report::setups
  glm::dvec2 cursor{0};         // as printed
  // `point` is the hit point that the program computed. `surface` is the true position of what was clicked.
  std::optional<RoundedVector> origin{}, direction{}, point{}, surface{};
  // The direction was entered by hand with two decimals. Only single mistakes are then tried, because many
  // combinations would fit such coarse numbers by chance.
  bool has_two_decimals = false;
  bool point_is_from_far_entry = false;  // `point` is from a "far" entry, and the click had no other ray

  // What the user saw under the cursor, and what the program picked: an object's name, or `no_object`.
  std::optional<std::string> meant{}, hit{};
  ReportedObjects objects{};  // as they were at this click

  // A point is enough, because a ray can be drawn through it.
  bool has_ray() const { return direction || point; }
};

struct Report {
  std::vector<ReportedSetup> setups;  // more than one if the camera or the window changed between clicks
  std::vector<ReportedClick> clicks;
  std::vector<std::string> remarks{};    // about entries that were skipped or look wrong
  std::optional<double> max_distance{};  // the length of the program's ray
};

inline constexpr std::size_t max_report_bytes = std::size_t{16} << 20U;

// A larger number is treated as infinite, because products of such numbers would overflow.
inline constexpr double largest_reported_number = 1e30;

// Throws FileError, with the line number, if an entry cannot be read or a required entry is missing.
Report read_report(std::string bytes);

// What a program with this camera would report, if it printed its numbers exactly.
ReportedSetup reported_setup_of(const CameraSetup& setup);

}  // namespace pickray
