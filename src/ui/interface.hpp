// The whole user interface for one frame.
#pragma once

#include "render/drawing.hpp"
#include "ui/frame.hpp"
#include "workspace/pointer.hpp"

namespace pickray {

// Call before the frame's trace is computed. The position comes from `mouse`, because Dear ImGui rounds its
// own.
Pointer camera_pointer(const Layout& layout, const Mouse& mouse);

// Returns what the renderer is to draw underneath Dear ImGui's panels.
FrameDrawing draw_interface(const Frame& frame);

}  // namespace pickray
