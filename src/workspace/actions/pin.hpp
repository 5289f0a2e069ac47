// Actions that move the cursor or pin the ray. A pinned ray stays in place while the mouse and camera move.
#pragma once

#include "workspace/workspace.hpp"

namespace pickray {

// `query` is the pick that is on the screen.
void toggle_pin(Workspace& workspace, const Query& query);
// Moves the cursor and pins the ray, so that the mouse does not move the cursor again.
void pin_cursor_at(Workspace& workspace, const Query& query, glm::dvec2 cursor);
void nudge_cursor(Workspace& workspace, const Query& query, glm::dvec2 by);
// Moves the cursor to a fraction of the viewport, measured from the top left. A pinned ray moves too.
void place_cursor(Workspace& workspace, const Query& query, glm::dvec2 fraction);
// Moves the cursor to where a world-space point is on the screen.
void point_cursor_at(Workspace& workspace, const Query& query, glm::dvec3 point);
// Moves the cursor onto a visible part of the object, if it has one. A pinned cursor stays where it is.
void point_cursor_at_object(Workspace& workspace, const Query& query, std::size_t object);

}  // namespace pickray
