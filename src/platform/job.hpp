// Runs work on a background thread.
#pragma once

#include <functional>
#include <future>
#include <memory>

namespace pickray {

// Starts a detached thread whose stack is large enough for the model readers. On a platform without threads,
// it does the work before it returns.
void start_thread(std::function<void()> work);

class Job {
 public:
  // `start` receives the work, and must make sure that it is called exactly once.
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
  // Waits for the work to end, and rethrows any exception that it threw.
  void finish() const { done_.get(); }

 private:
  std::shared_future<void> done_;
};

}  // namespace pickray
