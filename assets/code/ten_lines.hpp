// The page "Ten lines" shows this function's body. It assumes OpenGL and a viewport that fills the window.
#pragma once

#include <glm/glm.hpp>

namespace ten_lines {

struct Ray {
  glm::dvec3 origin, direction;
};

inline Ray pick(glm::dvec2 cursor, glm::dvec2 window, double fov_y, glm::dvec3 eye, glm::dvec3 target,
                glm::dvec3 up_given) {
  using namespace glm;
  const double x_ndc = 2 * cursor.x / window.x - 1;
  const double y_ndc = 1 - 2 * cursor.y / window.y;
  const double t = tan(radians(fov_y) / 2);
  const double x_0 = x_ndc * t * window.x / window.y;
  const double y_0 = y_ndc * t;
  const dvec3 forward = normalize(target - eye);
  const dvec3 right = normalize(cross(forward, up_given));
  const dvec3 up = cross(right, forward);
  const dvec3 d_world = forward + x_0 * right + y_0 * up;
  return {eye, normalize(d_world)};
}

}  // namespace ten_lines
