// The steps' figures. Each is drawn from a trace alone, under any convention and lens.
#pragma once

#include "figures/figure_input.hpp"
#include "figures/kit/canvas.hpp"
#include "scene/figure_info.hpp"

namespace pickray {

// The open step's: the one that was asked for, if that step has it.
FigureId chosen_figure(const FigureInput& input);

// It also places the labels. Where the trace does not get as far as the figure, that says why.
void draw_figure(FigureId figure, Canvas& canvas, const FigureInput& input);

// The draw function of each row. It is called only if its row's `steps` and `needs` are satisfied.
#define FIGURE(name, draw, ...) void draw(Canvas& canvas, const FigureInput& input);
#include "scene/figure_table.inc"
#undef FIGURE

}  // namespace pickray
