// The animation from one figure to the next.
#pragma once

#include "figures/kit/canvas.hpp"

namespace pickray {

// Parts that are in both figures slide to their new positions, and the rest fade. `share` runs from 0 to 1.
Canvas blend(const Canvas& from, Canvas to, float share);

}  // namespace pickray
