// Runs a file reader in a separate process. If a bad file makes the reader crash, hang or use up all the
// memory, the app only shows an error message.
#pragma once

#include <cstddef>
#include <functional>
#include <stdexcept>
#include <string>

#include "platform/progress.hpp"

namespace pickray {

// The functions that the isolated work can call while it runs.
struct WorkContext {
  std::function<void(float fraction)> report;
  // Raises the limits on memory and time to suit this many more bytes of input.
  std::function<void(std::size_t bytes)> raise_limits_for;
};

// Reading a file fills this fraction of the progress bar. The rest is for building the BVH.
inline constexpr float reading_share_of_progress = 0.8F;

// For work that runs in this process, where no limits are set.
inline WorkContext in_process_context(Progress& progress) {
  const auto report = [&progress](float fraction) {
    progress.report("Reading", reading_share_of_progress * fraction);
  };
  return {report, [](std::size_t) {}};
}

class WorkFailed : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// Returns what `work` returns. Throws WorkFailed with the cause if it fails, or Cancelled.
std::string run_isolated(const std::function<std::string(const WorkContext&)>& work, Progress& progress);

}  // namespace pickray
