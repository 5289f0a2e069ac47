// start_thread() for Windows. It uses the C runtime's own threads instead of std::thread. With MinGW,
// std::thread goes through a pthreads library, which was seen to hang under Wine. The probable cause is a
// race between detach() and the end of the thread.
#include "platform/job.hpp"

#include <process.h>

#include <cerrno>
#include <system_error>

#include "platform/windows/wide_text.hpp"  // for windows.h

namespace pickray {
namespace {

unsigned __stdcall run_and_delete(void* work) {
  const std::unique_ptr<std::function<void()>> owned(static_cast<std::function<void()>*>(work));
  (*owned)();
  return 0;
}

}  // namespace

// Every thread gets the stack size that was set when the program was linked.
void start_thread(std::function<void()> work) {
  auto* for_thread = new std::function<void()>(std::move(work));
  const std::uintptr_t thread = _beginthreadex(nullptr, 0, run_and_delete, for_thread, 0, nullptr);
  if (thread == 0) {
    const int cause = errno;
    delete for_thread;
    throw std::system_error(cause, std::generic_category(), "a thread could not be started");
  }
  CloseHandle(reinterpret_cast<HANDLE>(thread));  // NOLINT(performance-no-int-to-ptr): it is a handle
}

}  // namespace pickray
