// What views and panels have during one frame: all to read, and actions to ask for.
#pragma once

#include "explain/compare.hpp"
#include "figures/kit/handle_drag.hpp"
#include "figures/page/page_figure.hpp"
#include "render/surface_pass.hpp"
#include "ui/kit/remembered.hpp"
#include "workspace/actions.hpp"
#include "workspace/layout.hpp"

namespace pickray {

// The figures of the last frame in Learn, and of the last one before the scene changed.
struct StageMemory {
  std::vector<DrawnFigure> shown, before;
  int scenes_shown = 0;
  glm::vec3 size{0};  // the first figure's, and the scale
};

// What the widgets keep between frames. None of it changes the scene or the trace.
struct WidgetMemory {
  Remembered<Precision, MethodCosts> method_costs;
  Remembered<Viewport, DepthProbe::Costs> readback_costs;
  HandleDrag grip;
  StageMemory stage;
  glm::vec2 column_end{0};  // these two tell when to scroll a page's words
  int column_page = 0;
  std::string clicked_menu;  // the open menu, if a click opened it and not just the mouse's passing
  bool dragging_image_plane = false;
  bool file_name_focused = false;
};

struct Frame : FigureInput {
  const Workspace& workspace;
  Actions& act;
  WidgetMemory& memory;
  const Layout& layout;
  DepthProbe& probe;
  unsigned live_picture;  // the texture that shows what the ray's camera sees
};

}  // namespace pickray
