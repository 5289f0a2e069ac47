// Puts what a figure has made into the current window.
#pragma once

#include "figures/sketch.hpp"

namespace pickray {

void paint_marks(const Sketch& sketch);
void paint_labels(Sketch& sketch);

}  // namespace pickray
