// The mouse in the camera view, as plain numbers: pointing, looking around, selecting and dragging.
#pragma once

#include "workspace/layout.hpp"

namespace pickray {

struct Mouse {
  std::optional<glm::dvec2> position;
  glm::dvec2 moved{0};  // during this frame
  bool stirred = false;
};

struct Pointer {
  Mouse mouse;
  bool over_view = false;                            // and no menu, dialog or drag elsewhere has the mouse
  bool left_pressed = false, right_pressed = false;  // during this frame
  bool left_down = false, right_down = false;
  bool dragged = false;  // far enough from the press not to be a click
  double wheel = 0;
  bool shift = false, alt = false;
};

// Runs before the frame's trace is made, so that the trace is of this frame's mouse.
// Returns the cursor, if the mouse is setting it.
std::optional<glm::dvec2> point_in_camera_view(Workspace& workspace, const Layout& layout,
                                               const Pointer& pointer, const ObjectSet& objects);

}  // namespace pickray
