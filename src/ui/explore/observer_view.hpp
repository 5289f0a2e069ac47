// The view from outside: the camera, its frustum and the ray, in any space.
#pragma once

#include "render/drawing.hpp"
#include "ui/frame.hpp"

namespace pickray {

// Also takes the mouse: orbit, pan, zoom, and dragging the cursor on the image plane.
ViewDrawing observer_view(const Frame& frame);

// By as much as the mouse has moved in this frame.
void orbit_with_mouse(const Frame& frame);

// The tabs above the view, and the timeline below it. The caption goes where there is room.
void observer_bars(const Frame& frame, const Typeset& caption);

}  // namespace pickray
