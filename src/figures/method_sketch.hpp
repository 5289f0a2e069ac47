// The small figure of each method in the Compare panel. They are diagrams, but they follow the real cursor.
#pragma once

#include "figures/common.hpp"

namespace pickray {

void draw_method_sketch(Method method, Canvas& canvas, const FigureInput& input);

}  // namespace pickray
