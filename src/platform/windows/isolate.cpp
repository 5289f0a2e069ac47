// run_isolated() for Windows, which has no fork(). The work runs in this process, with no limits.
#include "platform/isolate.hpp"

namespace pickray {

std::string run_isolated(const std::function<std::string(const WorkContext&)>& work, Progress& progress) {
  try {
    return work(in_process_context(progress));
  } catch (const Cancelled&) {
    throw;
  } catch (const std::exception& error) {
    throw WorkFailed(error.what());
  }
}

}  // namespace pickray
