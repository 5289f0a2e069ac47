// The view in which one points and flies.
#pragma once

#include "render/drawing.hpp"
#include "ui/frame.hpp"

namespace pickray {

// What is in the fixed window but not in its viewport.
void draw_fixed_window(const Frame& frame);

// None if the viewport is not on the screen.
std::optional<ViewDrawing> camera_view(const Frame& frame);

}  // namespace pickray
