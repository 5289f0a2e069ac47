// What the views and panels are given for one frame: read-only state, and a queue for their actions.
#pragma once

#include "explain/method_timing.hpp"
#include "figures/kit/handle_drag.hpp"
#include "figures/page/page_figure.hpp"
#include "render/surface_pass.hpp"
#include "ui/kit/cached.hpp"
#include "workspace/actions.hpp"
#include "workspace/layout.hpp"

namespace pickray {

// A lesson page's figures as they were drawn in the last frame (`shown`), and just before the scene changed
// (`before`). The transition blends from `before`.
struct FigureHistory {
  std::vector<DrawnFigure> shown, before;
  int scenes_shown = 0;
  glm::vec3 size{0};  // the first figure's width and height, and the interface's scale
};

// What the widgets keep between frames. None of it changes the scene or the trace.
struct WidgetMemory {
  Cached<Precision, MethodCosts> method_costs;
  Cached<Viewport, DepthProbe::Costs> readback_costs;
  HandleDrag handle_drag;
  FigureHistory page_figures;
  glm::vec2 column_end{0};  // a change in either of these two scrolls a page's text
  glm::ivec2 column_page{0};
  int listing_page = 0;
  int scroll_steps = 0;      // the workspace's count in the last frame
  Rect report_box, finding;  // in Fix my ray
  std::string clicked_menu;  // the open menu, if it was opened by a click and not by hovering
  bool dragging_image_plane = false;
  bool file_name_focused = false;
};

struct Frame : FigureInput {
  const Workspace& workspace;
  Actions& act;
  WidgetMemory& memory;
  const Layout& layout;
  DepthProbe& probe;
  unsigned live_texture;  // the texture that shows what the ray's camera sees
};

}  // namespace pickray
