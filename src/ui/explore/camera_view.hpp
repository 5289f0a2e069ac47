// The pane of the camera view, in which the user points and flies.
#pragma once

#include "render/drawing.hpp"
#include "ui/frame.hpp"

namespace pickray {

// Draws the part of the fixed window that is outside its viewport.
void draw_fixed_window(const Frame& frame);

// Returns nothing if the viewport is not on the screen.
std::optional<ViewDrawing> camera_view(const Frame& frame);

}  // namespace pickray
