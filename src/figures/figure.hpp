// The steps' figures. Each is drawn from a trace alone, under any convention and lens.
#pragma once

#include "figures/kit/canvas.hpp"
#include "figures/subject.hpp"
#include "scene/figure_info.hpp"

namespace pickray {

// The open step's: the one that was asked for, if that step has it.
FigureId chosen_figure(const Subject& subject);

// It also places the labels. Where the trace does not get as far as the figure, that says why.
void draw_figure(FigureId figure, Canvas& canvas, const Subject& subject);

// The draw function of each row. It is called only if its row's `steps` and `needs` are satisfied.
#define FIGURE(name, draw, ...) void draw(Canvas& canvas, const Subject& subject);
#include "scene/figure_table.inc"
#undef FIGURE

}  // namespace pickray
