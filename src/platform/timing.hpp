// Timing work that is far shorter than one tick of the clock. A browser's clock may tick only once a
// millisecond.
#pragma once

#include <functional>

namespace pickray {

double steady_seconds();

// The best of several rounds. Each runs `work` again and again, from one tick of the clock to a later one.
double seconds_per_call(const std::function<void()>& work,
                        const std::function<double()>& clock = steady_seconds);

}  // namespace pickray
