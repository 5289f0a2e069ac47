// The camera that a user's program draws with, worked out from its view and projection matrices.
#pragma once

#include "diagnose/report/report.hpp"

namespace pickray {

// A ray in world space, or the whole line that it lies on. The direction has length 1, unless it is NaN.
struct Line {
  glm::dvec3 origin{0}, direction{0};

  glm::dvec3 at(double distance) const { return origin + distance * direction; }
  // The shortest vector from the line to a point.
  glm::dvec3 offset_of(glm::dvec3 point) const { return point - at(glm::dot(point - origin, direction)); }
  double distance_to(glm::dvec3 point) const { return glm::length(offset_of(point)); }
};

// V and P for column vectors, and their inverses.
struct Matrices {
  glm::dmat4 view{1}, projection{1};
  glm::dmat4 inverse_view = glm::inverse(view), inverse_projection = glm::inverse(projection);

  glm::dvec3 eye() const { return glm::dvec3(inverse_view[3]); }
};

// The part of the image plane that is visible, in view space.
struct ImageRectangle {
  glm::dvec2 centre, half_size;
};

// What a report gave of its camera.
enum class CameraSource { matrices, product, look_at };

// The functions that take matrices can be called with `matrices`, or with any of the `perturbed` ones.
struct ReportedCamera {
  Matrices matrices;
  // Copies of `matrices`, each with one number changed by its rounding error. They show how far a result
  // can be trusted.
  std::vector<Matrices> perturbed;

  glm::dvec2 window{1}, pixel_ratio{1};
  glm::dvec2 viewport_corner{0}, viewport_size{1};  // in window units, from the window's top left
  bool cursor_from_bottom = false;

  bool orthographic = false;
  int forward_z = -1;
  bool ndc_y_up = true;
  bool reversed_z = false;
  std::optional<int> lowest_ndc_z;  // none if the projection fits both depth ranges
  bool printed_by_rows = false;
  CameraSource source = CameraSource::matrices;
  // The camera seems to belong to a 2D program. looks_2d() in matrix_reading.cpp has the rule.
  bool is_2d = false;
  bool might_have_no_matrices = false;           // see ReportedSetup
  bool has_clipping_planes = true;               // false if the report gave only a field of view
  std::optional<glm::dvec3> reported_up_vector;  // set only if `might_have_no_matrices` is true
  bool is_stretched_on_purpose = false;
  std::optional<CameraSetup> setup_from_flags;  // see ReportedSetup
  std::vector<std::string> ambiguities;  // what could not be worked out, and how the user can settle it

  // Converts the program's cursor to one that is measured from the top left. It also converts it back.
  glm::dvec2 flip_if_from_bottom(glm::dvec2 cursor) const;
  // These cursors are measured from the top left.
  glm::dvec2 ndc_of(glm::dvec2 cursor) const;
  glm::dvec2 cursor_of(glm::dvec2 ndc) const;
  glm::dvec2 cursor_at_fraction(glm::dvec2 fraction) const {
    return viewport_corner + fraction * viewport_size;
  }
  glm::dvec2 viewport_middle() const { return viewport_corner + viewport_size / 2.0; }

  // The image plane is at view depth 1 under perspective, and at view depth 0 under an orthographic
  // projection.
  glm::dvec2 image_from_ndc(const Matrices& m, glm::dvec2 ndc) const;
  glm::dvec2 ndc_from_image(const Matrices& m, glm::dvec2 image_point) const;
  ImageRectangle image_rectangle(const Matrices& m) const;
  Line ray_through(const Matrices& m, glm::dvec2 ndc) const;

  double view_depth_of(glm::dvec3 point) const {
    return forward_z * (matrices.view * glm::dvec4(point, 1)).z;
  }
  double view_depth_at(const Matrices& m, double ndc_z) const;
  double ndc_z_at(const Matrices& m, double view_depth) const;
  // The NDC z of each clipping plane, if the depth range starts at `lowest`.
  double near_ndc_z(int lowest) const { return reversed_z ? 1 : lowest; }
  double far_ndc_z(int lowest) const { return reversed_z ? lowest : 1; }
  // The view depths of the two planes, if NDC depth starts at `lowest`.
  double near_depth(int lowest) const { return view_depth_at(matrices, near_ndc_z(lowest)); }
  double far_depth(int lowest) const { return view_depth_at(matrices, far_ndc_z(lowest)); }
  // If the depth range is unknown, these assume −1..1, which gives the larger view volume.
  double near_depth() const { return near_depth(lowest_ndc_z.value_or(-1)); }
  double far_depth() const { return far_depth(lowest_ndc_z.value_or(-1)); }
  // It has no meaning for an orthographic projection.
  double fov_y_degrees() const;
  // The aspect ratio that the projection was made for. The result is correct even if the projection rotates
  // the image.
  double projection_aspect() const;
  // Chooses between two wordings of a message, so that a program with no matrices is not told about any.
  const char* wording(const char* with_matrices, const char* without) const {
    return might_have_no_matrices ? without : with_matrices;
  }
  bool is_left_handed() const { return glm::determinant(matrices.view) * forward_z > 0; }
};

// Every way in which the matrices can be read, with the most likely first. Usually there is only one. But a
// camera at the origin may not show whether its matrices are printed by rows or by columns. And an
// orthographic camera may not show which way it looks. Throws FileError if the matrices cannot be read as a
// camera.
std::vector<ReportedCamera> possible_cameras(const ReportedSetup& setup);

// Converts the camera to a CameraSetup, as exactly as that type allows. The result gives the same rays,
// unless the image is stretched, or the field of view or the lens shift is extreme.
CameraSetup closest_setup(const ReportedCamera& camera);

// The lines that tell the user how the matrices were read.
std::vector<std::string> describe(const ReportedCamera& camera);

// A point or a direction, with at most two decimals.
std::string short_vector_text(glm::dvec3 vector);

}  // namespace pickray
