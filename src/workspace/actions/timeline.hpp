// Actions that choose the observer's space, and play the animation from one space to the next.
#pragma once

#include "workspace/workspace.hpp"

namespace pickray {

void show_space(Workspace& workspace, Space space);
void show_step(Workspace& workspace, StepId step);
// Also chooses the step that goes with the nearest space.
void scrub_to(Workspace& workspace, double timeline);
void pause_at(Workspace& workspace, double timeline);

// `direction` is +1 toward the window, or -1 toward the world.
void toggle_play(Workspace& workspace, int direction);
void step_timeline(Workspace& workspace, int direction, const CameraSetup& setup);
void advance_timeline(Workspace& workspace, double seconds, const CameraSetup& setup);

}  // namespace pickray
