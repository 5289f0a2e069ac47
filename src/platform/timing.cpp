#include "platform/timing.hpp"

#include <algorithm>
#include <chrono>
#include <cmath>

namespace pickray {

double steady_seconds() {
  return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

double seconds_per_call(const std::function<void()>& work, const std::function<double()>& clock) {
  constexpr int rounds = 5;
  // Seconds: longer than a browser's clock jitter, but too short to notice.
  constexpr double shortest_round = 0.002;
  double best = HUGE_VAL;
  for (int round = 0; round < rounds; ++round) {
    const double before = clock();
    double start = before;
    while (start == before) start = clock();

    double calls = 0;
    double taken = 0;
    while (taken < shortest_round) {
      work();
      ++calls;
      taken = clock() - start;
    }
    best = std::min(best, taken / calls);
  }
  return best;
}

}  // namespace pickray
