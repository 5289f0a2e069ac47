// Draws the figures in scene/figure_table.inc. Each works under any convention and projection.
#pragma once

#include "figures/figure_input.hpp"
#include "figures/kit/canvas.hpp"
#include "scene/figure_info.hpp"

namespace pickray {

// Draws a figure and places its labels. If it cannot be drawn, the canvas's title says why.
void draw_figure(FigureId figure, Canvas& canvas, const FigureInput& input);

// The draw function of each row. It is called only if its row's `steps` and `needs` are satisfied.
#define FIGURE(name, draw, ...) void draw(Canvas& canvas, const FigureInput& input);
#include "scene/figure_table.inc"
#undef FIGURE

}  // namespace pickray
