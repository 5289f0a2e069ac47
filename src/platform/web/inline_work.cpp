// A page has no threads and no processes. What is slow is done beforehand in a worker: see
// app/web/read_ahead.hpp.
#include <utility>

#include "platform/isolate.hpp"
#include "platform/job.hpp"

namespace pickray {

void start_thread(std::function<void()> work) {
  std::exchange(work, nullptr)();
}

std::string run_isolated(const std::function<std::string(const Keeper&)>& work, Progress& progress) {
  return work(no_keeper(progress));
}

}  // namespace pickray
