// Work that goes on beside the caller's.
#pragma once

#include <functional>
#include <future>
#include <memory>

namespace pickray {

// Starts a thread that nobody joins, with a stack that is deep enough for the model readers.
// A platform without threads does the work at once.
void start_thread(std::function<void()> work);

class Job {
 public:
  // `start` is given the work, and must see that it is called once.
  explicit Job(std::function<void()> work,
               const std::function<void(std::function<void()>)>& start = start_thread) {
    auto task = std::make_shared<std::packaged_task<void()>>(std::move(work));
    done_ = task->get_future();
    start([task] { (*task)(); });
  }
  ~Job() { done_.wait(); }
  Job(const Job&) = delete;
  Job& operator=(const Job&) = delete;

  bool wait(double seconds) const {
    return done_.wait_for(std::chrono::duration<double>(seconds)) == std::future_status::ready;
  }
  // Waits, and throws what the work threw.
  void finish() const { done_.get(); }

 private:
  std::shared_future<void> done_;
};

}  // namespace pickray
