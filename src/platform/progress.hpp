#pragma once

#include <atomic>
#include <exception>
#include <functional>
#include <string>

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

  // A page reads each file twice: in a worker, and then by itself. These carry the worker's progress across,
  // and the results that were slow to make.
  std::function<void()> on_report;
  std::function<std::string(const std::string& key, const std::function<std::string()>& make)> carry;

  // Throws Cancelled once that has been asked for.
  void report(const char* now, float done) {
    if (cancel) throw Cancelled();
    stage = now;
    fraction = done;
    if (on_report) on_report();
  }
};

}  // namespace pickray
