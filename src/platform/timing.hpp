// Times work that is much shorter than one clock tick. A browser's clock may tick only once a millisecond.
#pragma once

#include <functional>

namespace pickray {

double steady_seconds();

// Returns the best of several rounds. Each round starts on a clock tick, and repeats `work` until a later
// tick.
double seconds_per_call(const std::function<void()>& work,
                        const std::function<double()>& clock = steady_seconds);

}  // namespace pickray
