// The position of every part of the window, in window units. A hidden part has an empty rectangle.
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
  glm::vec2 pixel_ratio() const { return glm::vec2(framebuffer) / glm::vec2(size); }
  // The pixel ratio, without the rounding noise that appears while a window is resized at a fractional scale.
  float steady_pixel_ratio() const;
  // The pixels that a rectangle covers, counted from the bottom left as in OpenGL.
  Viewport viewport_of(const Rect& rect) const;
};

// From this width, in design units, the introduction's text fits between the name and the buttons.
inline constexpr float wide_introduction = 690;

struct Layout {
  WindowMetrics window;
  float scale = 1;  // the interface's scale: every size in the design is multiplied by it
  Rect top, status, content;
  Rect introduction;
  Rect camera_bar, camera;
  Rect observer_bar, observer, timeline;
  Rect panel_tabs, panel;
  Rect lesson, steps;
  Rect report, finding;          // in Fix my ray, which also uses both `figures`
  std::array<Rect, 2> figures;   // of a page in Learn
  std::array<Rect, 3> dividers;  // in the order of ViewState::splits

  // Where `screen`'s window and viewport are drawn. A fixed window is drawn scaled, inside the camera view.
  Rect shown_window, shown_viewport;
  // The window that the ray is computed for: the real one, a fixed one, or the real one as it was when the
  // ray was pinned.
  Screen screen;
  Screen real_screen;  // the real window as it is now

  // True on a phone or a tablet in portrait orientation, where the panes are stacked vertically.
  bool is_upright() const { return is_narrow() || (window.size.x < window.size.y && window.size.x < 1100); }
  bool is_narrow() const { return window.size.x < 560; }

  // Convert between a mouse position in the real window and a cursor in `screen`.
  glm::dvec2 cursor_at(glm::dvec2 mouse) const;
  glm::vec2 place_of(glm::dvec2 cursor) const;
};

Layout layout_of(const Workspace& workspace, const WindowMetrics& window);

}  // namespace pickray
