// The view in which one points and flies.
#pragma once

#include "render/drawing.hpp"
#include "ui/frame.hpp"

namespace pickray {

// None if the viewport is not on the screen.
std::optional<ViewDrawing> camera_view(const Frame& frame);

}  // namespace pickray
