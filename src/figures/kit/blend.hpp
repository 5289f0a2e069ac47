// One figure turning into the next.
#pragma once

#include "figures/kit/canvas.hpp"

namespace pickray {

// What both have slides to its new place, and the rest fades out and in. `share` runs from 0 to 1.
Canvas blend(const Canvas& from, Canvas to, float share);

}  // namespace pickray
