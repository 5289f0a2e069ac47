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
  pthread_attr_setstacksize(&attributes, std::size_t{16} << 20U);  // macOS would give 512 KB
  auto* const owned = new Work(std::move(work));
  pthread_t thread{};
  if (pthread_create(&thread, &attributes, run, owned) != 0) run(owned);
  pthread_attr_destroy(&attributes);
}

}  // namespace pickray
