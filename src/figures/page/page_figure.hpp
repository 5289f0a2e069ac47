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

void draw_ten_lines(Canvas& canvas, const FigureInput& input);

// A figure keeps its axes after a drag, unless a handle has left it. Rescaling would hide what the drag
// changed. `held` are those of a drag that is in progress, and `last` is the figure as it was last drawn.
std::vector<Chart> charts_to_keep(std::vector<Chart> held, const PageFigure& figure, const DrawnFigure* last);

// In a camera figure the cursor follows the mouse. With this handle, keys and fingers can move it too.
Handle cursor_handle(const FigureInput& input, const Layout& layout);

// How much larger than usual a page draws its figures, if the first has this rectangle.
float magnification_of(const Page& page, const Rect& rect);

// The spaces from World to Window, with a handle that slides along them.
Canvas timeline_figure(const FigureInput& input, const Rect& rect);

}  // namespace pickray
