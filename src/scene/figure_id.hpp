// A name for each row of figure_table.inc.
#pragma once

namespace pickray {

enum class FigureId {
  usual,  // not a figure: it asks for whichever one the open step offers first
#define FIGURE(name, ...) name,
#include "scene/figure_table.inc"
#undef FIGURE
};

}  // namespace pickray
