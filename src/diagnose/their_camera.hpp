// The camera that a program draws with, worked out from its own two matrices.
#pragma once

#include "diagnose/report.hpp"
#include "picking/camera.hpp"

namespace pickray {

// In world space. The direction has length 1, unless the arithmetic has broken down.
struct Line {
  glm::dvec3 origin{0}, direction{0};

  glm::dvec3 at(double distance) const { return origin + distance * direction; }
  // From the line to a point, at right angles.
  glm::dvec3 offset_of(glm::dvec3 point) const { return point - at(glm::dot(point - origin, direction)); }
};

// For column vectors, each with its inverse.
struct Matrices {
  glm::dmat4 view{1}, projection{1};
  glm::dmat4 camera = glm::inverse(view), unprojection = glm::inverse(projection);

  glm::dvec3 eye() const { return glm::dvec3(camera[3]); }
};

struct TheirCamera {
  Matrices printed;
  std::vector<Matrices> nudged;  // each with one number moved by as much as it may have been rounded

  glm::dvec2 window{1}, density{1};
  glm::dvec2 corner{0}, size{1};  // of the view, in the cursor's units, from the window's top left
  bool cursor_from_bottom = false;

  bool orthographic = false;
  int forward_z = -1;
  bool ndc_y_up = true;
  bool reversed_z = false;
  std::optional<int> lowest_ndc_z;  // none if either range would do
  bool by_rows = false;             // printed row by row, for column vectors
  std::vector<std::string> doubts;  // what could not be worked out, and what would settle it

  // Between a cursor as the program has it, and one from the top left. It is its own inverse.
  glm::dvec2 from_top(glm::dvec2 cursor) const;
  glm::dvec2 ndc_of(glm::dvec2 from_top_left) const;
  glm::dvec2 cursor_of(glm::dvec2 ndc) const;

  // In view space: where an NDC place is on the plane at depth 1, or at depth 0 if orthographic; and back.
  glm::dvec2 on_image(const Matrices& m, glm::dvec2 ndc) const;
  glm::dvec2 ndc_from_image(const Matrices& m, glm::dvec2 place) const;
  Line ray_through(const Matrices& m, glm::dvec2 ndc) const;

  double depth_of(glm::dvec3 point) const { return forward_z * (printed.view * glm::dvec4(point, 1)).z; }
  // The view depth that has this NDC z, on the line of sight.
  double depth_at(const Matrices& m, double ndc_z) const;
  double near_z(int lowest) const { return reversed_z ? 1 : lowest; }
  double far_z(int lowest) const { return reversed_z ? lowest : 1; }
  bool is_left_handed() const { return glm::determinant(printed.view) * forward_z > 0; }
};

// The ways in which the matrices can be read, the likeliest first. There is more than one only for a camera
// at the origin, or an orthographic one that sees behind itself. Throws FileError if there is none.
std::vector<TheirCamera> readings_of(const ReportedView& view);

// The nearest set-up of our own, which gives the same rays.
CameraSetup setup_like(const TheirCamera& camera);

// To two decimals at most.
std::string words_for(glm::dvec3 point);

// How it was read, in words.
std::vector<std::string> describe(const TheirCamera& camera);

}  // namespace pickray
