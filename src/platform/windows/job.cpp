#include "platform/job.hpp"

#include <thread>

namespace pickray {

// Every thread gets the stack that the program was linked with.
void start_thread(std::function<void()> work) {
  std::thread(std::move(work)).detach();
}

}  // namespace pickray
