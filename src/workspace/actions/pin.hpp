// The cursor, and keeping a ray while the mouse and the camera move on.
#pragma once

#include "workspace/workspace.hpp"

namespace pickray {

// `query` is the pick that is on the screen.
void toggle_pin(Workspace& workspace, const Query& query);
// Pins the ray, if it is not pinned, so that the mouse cannot take the cursor back.
void pin_cursor_at(Workspace& workspace, const Query& query, glm::dvec2 cursor);
void nudge_cursor(Workspace& workspace, const Query& query, glm::dvec2 by);
// To a fraction of the viewport from its top left, pinned or not.
void place_cursor(Workspace& workspace, const Query& query, glm::dvec2 fraction);

}  // namespace pickray
