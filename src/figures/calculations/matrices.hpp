// Draws a matrix twice: in symbols, and in numbers.
#pragma once

#include "figures/calculations/parts.hpp"

namespace pickray {

// Draws them at the bottom of the figure's room, and returns the room that is left above them.
Rect draw_matrices(const CalculationFigure& figure, std::string_view id);

}  // namespace pickray
