// What the mouse does in the camera view: pointing, looking around, selecting and dragging.
#pragma once

#include "workspace/layout.hpp"

namespace pickray {

struct Mouse {
  std::optional<glm::dvec2> position;
  glm::dvec2 movement{0};  // during this frame
  bool moved = false;      // there was a move event in this frame, even if `movement` is zero
};

struct Pointer {
  Mouse mouse;
  // False while a menu, a dialog or another drag has the mouse.
  bool over_view = false;
  bool left_pressed = false, right_pressed = false;  // during this frame
  bool left_down = false, right_down = false;
  bool dragged = false;  // the mouse has moved too far since the press for it to be a click
  double wheel = 0;
  bool shift = false, alt = false;
};

// Call this before the frame's trace is computed, so that the trace uses this frame's mouse position. Returns
// the cursor, if it is following the mouse.
std::optional<glm::dvec2> point_in_camera_view(Workspace& workspace, const Layout& layout,
                                               const Pointer& pointer, const ObjectSet& objects);

}  // namespace pickray
