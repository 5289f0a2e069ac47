#pragma once

#include <atomic>
#include <exception>

namespace pickray {

class Cancelled : public std::exception {
 public:
  const char* what() const noexcept override { return "cancelled"; }
};

// Shared between a loading thread and the one that watches it.
struct Progress {
  std::atomic<const char*> stage{"Reading"};
  std::atomic<float> fraction{0};
  std::atomic<bool> cancel{false};

  // Throws Cancelled once that has been asked for.
  void report(const char* now, float done) {
    if (cancel) throw Cancelled();
    stage = now;
    fraction = done;
  }
};

}  // namespace pickray
