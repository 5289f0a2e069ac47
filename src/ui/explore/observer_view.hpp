// The pane of the observer view, which shows the camera, its frustum and the ray from outside.
#pragma once

#include "render/drawing.hpp"
#include "ui/frame.hpp"

namespace pickray {

// It also handles the mouse: orbiting, panning, zooming, and dragging the cursor on the image plane.
ViewDrawing observer_view(const Frame& frame);

// Orbits the observer by as much as the mouse has moved in this frame.
void orbit_with_mouse(const Frame& frame);

// The tabs above the view, and the timeline below it. The caption goes where there is room.
void observer_bars(const Frame& frame, const Typeset& caption);

}  // namespace pickray
