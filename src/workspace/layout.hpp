// Where everything goes, in window units. A part that is not shown has an empty rectangle.
#pragma once

#include <algorithm>
#include <array>

#include "workspace/rect.hpp"
#include "workspace/workspace.hpp"

namespace pickray {

struct WindowMetrics {
  glm::ivec2 size{1};
  glm::ivec2 framebuffer{1};
  float content_scale = 1;

  bool empty() const { return std::min({size.x, size.y, framebuffer.x, framebuffer.y}) <= 0; }
  glm::vec2 density() const { return glm::vec2(framebuffer) / glm::vec2(size); }
  // The same, without the wobble that rounding gives it as a window is resized at a fractional scale.
  float steady_density() const;
  // The whole pixels under a rectangle, counted as OpenGL counts them.
  Viewport viewport_of(const Rect& rect) const;
};

struct Layout {
  WindowMetrics window;
  float scale = 1;  // window units for each unit of the design
  Rect top, status, content;
  Rect camera_bar, camera;
  Rect observer_bar, observer, timeline;
  Rect panel_tabs, panel;
  Rect lesson, steps;
  Rect report, finding;          // of Fix my ray, whose two pictures are `figures`
  std::array<Rect, 2> figures;   // of a page in Learn
  std::array<Rect, 3> dividers;  // in the order of ViewState::splits

  // Where the window that the numbers speak of is shown, and its viewport within that.
  Rect shown_window, shown_viewport;
  Screen screen;       // the real one, a fixed one, or the real one as it was when the ray was pinned
  Screen real_screen;  // as it is now

  // As a phone or a tablet is, when held upright. Its panes go one below another.
  bool is_upright() const { return is_narrow() || (window.size.x < window.size.y && window.size.x < 1100); }
  bool is_narrow() const { return window.size.x < 560; }

  // From the real mouse to a cursor of `screen`, and back.
  glm::dvec2 cursor_at(glm::dvec2 mouse) const;
  glm::vec2 place_of(glm::dvec2 cursor) const;
};

Layout layout_of(const Workspace& workspace, const WindowMetrics& window);

}  // namespace pickray
