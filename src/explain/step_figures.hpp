// Which figures go with which step.
#pragma once

#include "scene/trace.hpp"
#include "scene/view_state.hpp"

namespace pickray {

// Under the query's method and lens, the usual one first.
std::vector<FigureId> figures_of(StepId step, const Query& query);

// False if the figure shows values that the query's method does not work out.
bool can_draw(FigureId figure, const Query& query);

}  // namespace pickray
