// The camera, its lens and its window.
#pragma once

#include "workspace/workspace.hpp"

namespace pickray {

void set_convention(Workspace& workspace, Convention convention);

// A pose that looks nowhere is ignored.
void set_pose(Workspace& workspace, const Pose& pose);
void reset_camera(Workspace& workspace);
// `way` is right, up and forward, each from -1 to 1.
void fly(Workspace& workspace, glm::dvec3 way, double seconds);
// `moved` is the mouse's movement, in units of the design.
void look_around(Workspace& workspace, glm::dvec2 moved);
// Each changes both the camera and a pinned ray's camera.
void move_eye(Workspace& workspace, glm::dvec3 by);
void aim_at(Workspace& workspace, glm::dvec3 target);

// Sets the angle, or the orthographic height, that gives an unshifted lens this t.
void set_half_height(Workspace& workspace, double t, double aspect);
void move_near_plane(Workspace& workspace, double depth);
void set_lens(Workspace& workspace, const Lens& lens);
// Each also moves the planes, as far as the new kind of lens needs.
void set_orthographic(Workspace& workspace, bool orthographic);
void set_infinite_far(Workspace& workspace, bool infinite);

// A pinned ray stays the same ray, at another cursor. `real` is the real window and its viewport.
void set_fixed_window(Workspace& workspace, bool fixed, const Screen& real);
void resize_fixed_window(Workspace& workspace, const Screen& screen);

}  // namespace pickray
