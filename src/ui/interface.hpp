// The whole user interface for one frame.
#pragma once

#include "render/drawing.hpp"
#include "ui/frame.hpp"
#include "workspace/pointer.hpp"

namespace pickray {

// Before the frame's trace is made. Dear ImGui rounds the mouse's position, so that comes from `mouse`.
Pointer camera_pointer(const Layout& layout, const Mouse& mouse);

// Returns what the renderer is to draw underneath Dear ImGui's panels.
FrameDrawing draw_interface(const Frame& frame);

}  // namespace pickray
