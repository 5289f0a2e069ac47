// From the cursor to normalised device coordinates: the steps that every method shares.
#pragma once

#include "picking/camera.hpp"
#include "picking/spaces.hpp"

namespace pickray {

// The cursor is in window units from the top left, as GLFW reports it.
template <typename T>
Point<Space::viewport, T> viewport_from_cursor(const CameraSetup& setup, glm::dvec2 cursor, auto& note) {
  const Screen& screen = setup.screen;
  const T x_win = note("x_win", T(cursor.x));
  const T y_win = note("y_win", T(cursor.y));

  // Use the ratio of framebuffer size to window size. The content scale is not the same thing: it can be 2
  // while the two sizes are equal.
  const T width = note("W_px", T(screen.framebuffer.x));
  const T height = note("H_px", T(screen.framebuffer.y));
  const T x_px = note("x_px", x_win * width / note("W_win", T(screen.size.x)));
  const T y_down = note("y_down", y_win * height / note("H_win", T(screen.size.y)));

  // The cursor's y is measured from the top, but OpenGL's framebuffer y is measured from the bottom.
  const T y_px = note("y_px", setup.rules().origin_at_top ? y_down : height - y_down);

  return {note("x_vp", x_px - note("v_x", T(screen.viewport.x))),
          note("y_vp", y_px - note("v_y", T(screen.viewport.y)))};
}

// True only for Direct3D, where pixel y grows downward while NDC y grows upward.
constexpr bool ndc_opposes_pixels(const ConventionRules& rules) {
  return rules.origin_at_top == rules.ndc_y_up;
}

template <typename T>
Point<Space::ndc, T> ndc_from_viewport(const CameraSetup& setup, Point<Space::viewport, T> p) {
  const T w = T(setup.screen.viewport.width);
  const T h = T(setup.screen.viewport.height);
  return {2 * p.x / w - 1, ndc_opposes_pixels(setup.rules()) ? 1 - 2 * p.y / h : 2 * p.y / h - 1};
}

// The viewport's edges count as inside. Nothing is inside a minimised window.
bool inside_viewport(const CameraSetup& setup, glm::dvec2 cursor);

// The inverse steps: from NDC to framebuffer pixels, and from NDC to the cursor's window units.
glm::dvec2 framebuffer_from_ndc(const CameraSetup& setup, glm::dvec2 ndc);
glm::dvec2 cursor_from_ndc(const CameraSetup& setup, glm::dvec2 ndc);

// A fraction runs from (0, 0) at the viewport's top left to (1, 1) at its bottom right, in every convention.
glm::dvec2 cursor_from_fraction(const CameraSetup& setup, glm::dvec2 fraction);
glm::dvec2 fraction_from_cursor(const CameraSetup& setup, glm::dvec2 cursor);

}  // namespace pickray
