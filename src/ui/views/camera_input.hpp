// The mouse in the camera view: pointing, looking around, selecting and dragging.
#pragma once

#include "ui/layout.hpp"

namespace pickray {

// Dear ImGui rounds the mouse's position, and does not see it while it is captured.
struct Mouse {
  std::optional<glm::dvec2> position;
  glm::dvec2 moved{0};  // during this frame
  bool stirred = false;
};

// Runs before the frame's trace is made, so that the trace is of this frame's mouse.
// Returns the cursor, if the mouse is setting it.
std::optional<glm::dvec2> point_in_camera_view(Workspace& workspace, const Layout& layout, const Mouse& mouse,
                                               const ObjectSet& objects);

// `way` is right, up and forward, each from -1 to 1.
void fly(Workspace& workspace, glm::dvec3 way, double seconds);

}  // namespace pickray
