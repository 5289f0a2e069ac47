// start_thread() for Linux and macOS. It uses pthreads because std::thread cannot set the stack size.
#include "platform/job.hpp"

#include <pthread.h>

namespace pickray {

void start_thread(std::function<void()> work) {
  using Work = std::function<void()>;
  const auto run = [](void* owned) -> void* {
    (*std::unique_ptr<Work>(static_cast<Work*>(owned)))();
    return nullptr;
  };
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setdetachstate(&attributes, PTHREAD_CREATE_DETACHED);
  constexpr std::size_t stack_bytes = std::size_t{16} << 20U;  // 16 MB; the default on macOS is only 512 KB
  pthread_attr_setstacksize(&attributes, stack_bytes);
  auto* const owned = new Work(std::move(work));
  pthread_t thread{};
  // If no thread can be started, do the work on this one.
  if (pthread_create(&thread, &attributes, run, owned) != 0) run(owned);
  pthread_attr_destroy(&attributes);
}

}  // namespace pickray
