// start_thread() for Windows.
#include "platform/job.hpp"

#include <thread>

namespace pickray {

// Every thread gets the stack size that was set when the program was linked.
void start_thread(std::function<void()> work) {
  std::thread(std::move(work)).detach();
}

}  // namespace pickray
