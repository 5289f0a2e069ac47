// Reports the progress of loading a file, and lets the user cancel it.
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

// Shared between the thread that loads and the thread that shows the progress.
struct Progress {
  std::atomic<const char*> stage{"Reading"};
  std::atomic<float> fraction{0};
  std::atomic<bool> cancel{false};

  // The web version loads each file twice: first in a web worker, and then on the page's own thread.
  // `on_report` sends the worker's progress to the page. `share_result` passes slow results from the first
  // load to the second: in the worker it calls `make` and stores the result under `key`, and on the page it
  // returns the stored result.
  std::function<void()> on_report;
  std::function<std::string(const std::string& key, const std::function<std::string()>& make)> share_result;

  // Throws Cancelled if `cancel` has been set.
  void report(const char* new_stage, float new_fraction) {
    if (cancel) throw Cancelled();
    stage = new_stage;
    fraction = new_fraction;
    if (on_report) on_report();
  }
};

}  // namespace pickray
