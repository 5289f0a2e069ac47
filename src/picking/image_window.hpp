// The visible rectangle of the image plane: its left, right, bottom and top edges, in view space.
#pragma once

#include <cmath>

#include "picking/camera.hpp"
#include "picking/spaces.hpp"

namespace pickray {

// For a perspective projection, the image plane is the near plane scaled to distance 1.
template <typename T>
struct ImageWindow {
  T l, r, b, t;
};

template <typename T>
ImageWindow<T> image_window(const Lens& lens, const Viewport& viewport, auto& note) {
  const T w = note("w", T(viewport.width));
  const T h = note("h", T(viewport.height));
  const T a = note("a", w / h);

  // k is half the rectangle's size along the axis that the field of view (or the orthographic height) is
  // given for. The aspect ratio gives the other axis.
  T k = 0;
  if (lens.orthographic) {
    k = note("k", note("height", T(lens.ortho_height)) / 2);
  } else {
    const T fov = note(lens.fov_is_horizontal ? "u" : "v", T(lens.fov_degrees));
    const T half_angle = note("θ", fov / 2);
    k = note("k", std::tan(glm::radians(half_angle)));
  }
  const bool horizontal = lens.fov_is_horizontal && !lens.orthographic;
  const T half_width = note("k_x", horizontal ? k : k * a);
  const T half_height = note("k_y", horizontal ? k / a : k);

  // A lens shift moves the rectangle by a fraction of its full size.
  const T s_x = note("s_x", T(lens.shift.x));
  const T s_y = note("s_y", T(lens.shift.y));
  return {note("l", (2 * s_x - 1) * half_width), note("r", (2 * s_x + 1) * half_width),
          note("b", (2 * s_y - 1) * half_height), note("t", (2 * s_y + 1) * half_height)};
}

// Maps NDC x and y from -1..1 to l..r and b..t on the image plane.
template <typename T>
glm::vec<2, T> place_on(const ImageWindow<T>& window, Point<Space::ndc, T> ndc, bool ndc_y_up, auto& note) {
  const auto [l, r, b, t] = window;
  return {note("x_0", l + (ndc.x + 1) * (r - l) / 2),
          note("y_0", b + (ndc_y_up ? ndc.y + 1 : 1 - ndc.y) * (t - b) / 2)};
}

}  // namespace pickray
