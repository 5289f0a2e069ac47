// Where everything goes, in window units. A part that is not shown has an empty rectangle.
#pragma once

#include <algorithm>
#include <array>

#include "ui/draw.hpp"
#include "ui/workspace.hpp"

namespace pickray {

struct WindowMetrics {
  glm::ivec2 size{1};
  glm::ivec2 framebuffer{1};
  float content_scale = 1;

  bool empty() const { return std::min({size.x, size.y, framebuffer.x, framebuffer.y}) <= 0; }
  glm::vec2 density() const { return glm::vec2(framebuffer) / glm::vec2(size); }
  // The whole pixels under a rectangle, counted as OpenGL counts them.
  Viewport viewport_of(const Rect& rect) const;
};

// What the user asked for, as far as the window has room for it.
float ui_scale_for(const Workspace& workspace, const WindowMetrics& window);

struct Layout {
  WindowMetrics window;
  Rect top, status, content;
  Rect camera_bar, camera;
  Rect observer_bar, observer, timeline;
  Rect panel_tabs, panel;
  Rect lesson, steps;
  std::array<Rect, 3> dividers;  // in the order of ViewState::dividers

  // Where the window that the numbers speak of is shown, and its viewport within that.
  Rect shown_window, shown_viewport;
  Screen screen;

  // From the real mouse to a cursor of `screen`, and back.
  glm::dvec2 cursor_at(glm::dvec2 mouse) const;
  glm::vec2 place_of(glm::dvec2 cursor) const;
};

Layout layout_of(const Workspace& workspace, const WindowMetrics& window);

void drag_dividers(Workspace& workspace, const Layout& layout);

}  // namespace pickray
