// The view in which one points and flies.
#pragma once

#include "render/drawing.hpp"
#include "ui/frame.hpp"

namespace pickray {

// None if the viewport is not on the screen.
std::optional<ViewDrawing> camera_view(const Frame& frame);

// What the ray's camera sees, for the image plane.
Look ray_camera_look(const Frame& frame);

}  // namespace pickray
