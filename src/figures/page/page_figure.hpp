// The figures of a lesson page. They are the same as Explore's, with only the parts that the page selects.
#pragma once

#include "figures/observer/observer.hpp"
#include "workspace/layout.hpp"

namespace pickray {

struct DrawnFigure {
  PageFigure::Kind kind;
  Canvas canvas;
  std::optional<ViewDrawing> view{};  // the 3D view under the canvas, if there is one
};

// For `held`, see the constructor of Canvas.
DrawnFigure draw_page_figure(const PageFigure& figure, const FigureInput& input, const Layout& layout,
                             const Rect& rect, std::vector<Chart> held = {},
                             const ViewTransition& transition = {});

// How much larger than usual a page draws its figures, if the first has this rectangle.
float magnification_of(const Page& page, const Rect& rect);

// The spaces from World to Window, with a handle that slides along them.
Canvas timeline_figure(const FigureInput& input, const Rect& rect);

}  // namespace pickray
