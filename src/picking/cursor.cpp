#include "picking/cursor.hpp"

#include "picking/notebook.hpp"

namespace pickray {
namespace {

glm::dvec2 viewport_size(const CameraSetup& setup) {
  return {setup.screen.viewport.width, setup.screen.viewport.height};
}

glm::dvec2 viewport_top_left(const CameraSetup& setup) {
  const Viewport& v = setup.screen.viewport;
  return {v.x, setup.rules().origin_at_top ? v.y : setup.screen.framebuffer.y - v.y - v.height};
}

}  // namespace

bool inside_viewport(const CameraSetup& setup, glm::dvec2 cursor) {
  const Screen& screen = setup.screen;
  if (screen.size.x <= 0 || screen.size.y <= 0) return false;
  if (screen.viewport.width <= 0 || screen.viewport.height <= 0) return false;
  NoNotes no_notes;
  const auto p = viewport_from_cursor<double>(setup, cursor, no_notes);
  constexpr double tolerance = 1e-9;  // in pixels, so that rounding cannot push an edge point outside
  return p.x >= -tolerance && p.x <= screen.viewport.width + tolerance && p.y >= -tolerance &&
         p.y <= screen.viewport.height + tolerance;
}

glm::dvec2 framebuffer_from_ndc(const CameraSetup& setup, glm::dvec2 ndc) {
  if (ndc_opposes_pixels(setup.rules())) ndc.y = -ndc.y;
  const Viewport& viewport = setup.screen.viewport;
  return glm::dvec2(viewport.x, viewport.y) + (ndc + 1.0) * viewport_size(setup) / 2.0;
}

glm::dvec2 cursor_from_ndc(const CameraSetup& setup, glm::dvec2 ndc) {
  if (setup.rules().ndc_y_up) ndc.y = -ndc.y;
  return cursor_from_fraction(setup, (ndc + 1.0) / 2.0);
}

glm::dvec2 cursor_from_fraction(const CameraSetup& setup, glm::dvec2 fraction) {
  const glm::dvec2 pixel = viewport_top_left(setup) + fraction * viewport_size(setup);
  return pixel * glm::dvec2(setup.screen.size) / glm::dvec2(setup.screen.framebuffer);
}

glm::dvec2 fraction_from_cursor(const CameraSetup& setup, glm::dvec2 cursor) {
  const glm::dvec2 pixel = cursor * glm::dvec2(setup.screen.framebuffer) / glm::dvec2(setup.screen.size);
  return (pixel - viewport_top_left(setup)) / viewport_size(setup);
}

}  // namespace pickray
