// A page's figures: the same as Explore's, with only what the page names.
#pragma once

#include "figures/observer/observer.hpp"
#include "workspace/layout.hpp"

namespace pickray {

struct DrawnFigure {
  PageFigure::Kind kind;
  Canvas canvas;
  std::optional<ViewDrawing> view{};  // the 3D picture under the canvas
};

// `held` is as for a Canvas.
DrawnFigure draw_page_figure(const PageFigure& figure, const FigureInput& input, const Layout& layout,
                             const Rect& rect, std::vector<Chart> held = {},
                             const ViewTransition& transition = {});

// The spaces from World to Window, with a handle that slides along them.
Canvas timeline_figure(const FigureInput& input, const Rect& rect);

}  // namespace pickray
