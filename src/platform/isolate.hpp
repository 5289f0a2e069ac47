// Runs a reader in a process of its own, so that a file which crashes it, hangs it or makes it
// ask for all memory costs nothing but a message.
#pragma once

#include <cstddef>
#include <functional>
#include <stdexcept>
#include <string>

#include "platform/progress.hpp"

namespace pickray {

// What the isolated work may ask of its keeper.
struct Keeper {
  std::function<void(float fraction)> report;
  // Raises the limits on memory and time to suit this many more bytes of input.
  std::function<void(std::size_t bytes)> allow_for;
};

// For work that is done in this process: it sets no limits.
inline Keeper no_keeper(Progress& progress) {
  return {[&progress](float fraction) { progress.report("Reading", 0.8F * fraction); }, [](std::size_t) {}};
}

class WorkFailed : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// Returns what `work` returns. Throws WorkFailed with the cause if it fails, or Cancelled.
std::string run_isolated(const std::function<std::string(const Keeper&)>& work, Progress& progress);

}  // namespace pickray
