// Actions that change the camera's pose, its projection and its window.
#pragma once

#include "workspace/workspace.hpp"

namespace pickray {

void set_convention(Workspace& workspace, Convention convention);

// A pose whose eye and target are the same point is ignored.
void set_pose(Workspace& workspace, const Pose& pose);
void reset_camera(Workspace& workspace);
// `direction` has the components right, up and forward, each from -1 to 1.
void fly(Workspace& workspace, glm::dvec3 direction, double seconds);
// `movement` is the mouse's movement in window units, divided by the interface's scale.
void look_around(Workspace& workspace, glm::dvec2 movement);
// Each changes both the camera and a pinned ray's camera.
void move_eye(Workspace& workspace, glm::dvec3 by);
void aim_at(Workspace& workspace, glm::dvec3 target);

// Sets the field of view, or the orthographic height, so that the image plane's half-height is t.
void set_half_height(Workspace& workspace, double t, double aspect);
void move_near_plane(Workspace& workspace, double depth);
void move_far_plane(Workspace& workspace, double depth);
void set_lens(Workspace& workspace, const Lens& lens);
// These also move the near and far planes, if the new projection needs that.
void set_orthographic(Workspace& workspace, bool orthographic);
void set_infinite_far(Workspace& workspace, bool infinite);

// A pinned ray stays the same ray, so its cursor moves. `real` is the real window and its viewport.
void set_fixed_window(Workspace& workspace, bool fixed, const Screen& real);
void resize_fixed_window(Workspace& workspace, const Screen& screen);

}  // namespace pickray
