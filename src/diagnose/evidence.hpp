// One click, made ready to be held against what some program would have given.
#pragma once

#include <functional>

#include "diagnose/their_camera.hpp"

namespace pickray {

struct Evidence {
  const TheirCamera* camera;
  glm::dvec2 cursor;                  // from the top left
  std::optional<Measured> direction;  // of length 1
  std::optional<Measured> origin, point, surface;

  Line right_ray() const { return camera->ray_through(camera->printed, camera->ndc_of(cursor)); }
  bool is_finite() const;
};

Evidence evidence_of(const Click& click, const TheirCamera& camera);

// Sound programs differ by up to a pixel: some aim at its centre, and some count rows from height − 1.
inline constexpr double a_pixel = 1.05;
inline constexpr double no_pixel = 0.02;

// What some program makes of a cursor, given these matrices.
using RayMaker = std::function<Line(const Matrices& matrices, glm::dvec2 cursor)>;

// A ray, and the same ray with each input moved by as much as it may be off.
class Forecast {
 public:
  Forecast(const Evidence& click, const RayMaker& make, double pixels);

  const Line& ray() const { return ray_; }
  // How far its direction may be from the program's, in radians, and how far its line may pass from a point.
  double turn() const;
  double stray_at(glm::dvec3 point) const;

  bool heads_as(const Measured& direction) const;
  bool passes_through(const Measured& point) const;

 private:
  Line ray_;
  std::vector<Line> others_;
};

Forecast right_forecast(const Evidence& click, double pixels);

// Whether the click's direction and origin, or else its point, lie as `make` would have them.
bool agrees(const Evidence& click, const RayMaker& make, double pixels);
bool ray_is_right(const Evidence& click);

// What was reported, with what was not filled in from the camera. With how far rounding may have turned and
// moved it.
struct TheirRay {
  Line line;
  double turn, stray;
};
TheirRay their_ray(const Evidence& click);

// Where in their picture the ray goes, from the top left. None if it heads away from the scene.
std::optional<glm::dvec2> landing_of(const Evidence& click, const Line& ray);

}  // namespace pickray
