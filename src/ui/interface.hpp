// The whole user interface for one frame, once that frame's trace has been made.
#pragma once

#include "render/renderer.hpp"
#include "ui/file_flow.hpp"
#include "ui/layout.hpp"

namespace pickray {

// Returns what the renderer is to draw underneath Dear ImGui's panels.
FrameDrawing draw_interface(Workspace& workspace, FileFlow& files, const Layout& layout, const Trace& trace,
                            DepthProbe& probe);

}  // namespace pickray
