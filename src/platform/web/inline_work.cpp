// The web version has no threads or processes, so work runs immediately. Slow work is done beforehand in a
// web worker: see app/web/read_ahead.hpp.
#include <utility>

#include "platform/isolate.hpp"
#include "platform/job.hpp"

namespace pickray {

void start_thread(std::function<void()> work) {
  std::exchange(work, nullptr)();
}

std::string run_isolated(const std::function<std::string(const WorkContext&)>& work, Progress& progress) {
  return work(in_process_context(progress));
}

}  // namespace pickray
