// Compares two pieces of work, timed alternately in the same run, so that changes in the machine's load
// cancel.
#pragma once

#include <benchmark/benchmark.h>

#include <algorithm>
#include <chrono>
#include <functional>
#include <vector>

namespace pickray::bench {

inline double seconds_for(const std::function<void()>& work) {
  const auto start = std::chrono::steady_clock::now();
  work();
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

// Each function returns the seconds that one unit of its work took. This reports the medians and their ratio.
inline void report_ratio(benchmark::State& state, const std::function<double()>& ours,
                         const std::function<double()>& reference) {
  std::array<std::vector<double>, 2> times;
  ours();
  reference();
  for ([[maybe_unused]] auto round : state) {
    times[0].push_back(ours());
    times[1].push_back(reference());
    state.SetIterationTime(times[0].back());
  }
  for (std::vector<double>& list : times) std::ranges::sort(list);
  const auto median = [&](std::size_t i) { return times.at(i).at(times.at(i).size() / 2); };
  state.counters["ratio"] = median(0) / median(1);
  state.counters["ours_s"] = median(0);
  state.counters["reference_s"] = median(1);
}

inline void in_rounds(benchmark::internal::Benchmark* benchmark) {
  benchmark->Iterations(11)->UseManualTime()->Unit(benchmark::kMicrosecond);
}

}  // namespace pickray::bench
