// The formulas for the edges of the image plane.
#pragma once

#include "explain/steps.hpp"

namespace pickray {

// The lines for r and t, with any mistake in the projection written into them. With `general`, or with a lens
// shift, there are also lines for l and b.
std::vector<StepLine> edge_formulas(const Lens& lens, const Notebook& notes, bool general);

}  // namespace pickray
