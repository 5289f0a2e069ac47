#include "platform/isolate.hpp"

namespace pickray {

// There is no fork, so the work runs in this process, unguarded.
std::string run_isolated(const std::function<std::string(const Keeper&)>& work, Progress& progress) {
  try {
    return work(no_keeper(progress));
  } catch (const Cancelled&) {
    throw;
  } catch (const std::exception& error) {
    throw WorkFailed(error.what());
  }
}

}  // namespace pickray
