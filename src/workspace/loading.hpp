// A file being read in the background.
#pragma once

#include <variant>

#include "course/lesson.hpp"
#include "files/disk.hpp"
#include "platform/job.hpp"
#include "platform/progress.hpp"

namespace pickray {

class Loading {
 public:
  using Result = std::variant<Scene, Lesson, Object>;

  // Arranges for `read` to be called once. If no starter is given, it is called on a new thread.
  using Starter =
      std::function<void(const Path& path, bool as_object, Progress& progress, std::function<void()> read)>;

  Loading(Path path, bool as_object, const Starter& start = {});
  ~Loading() { progress_.cancel = true; }  // the job then waits for its thread
  Loading(const Loading&) = delete;
  Loading& operator=(const Loading&) = delete;

  bool wait(double seconds) const { return job_.wait(seconds); }
  // If reading failed, this throws its exception.
  const Result& result() const;
  void cancel() { progress_.cancel = true; }

  const Path& path() const { return path_; }
  const Progress& progress() const { return progress_; }
  const std::vector<std::string>& warnings() const { return warnings_; }

 private:
  Result read(bool as_object);

  Path path_;
  Progress progress_;
  std::vector<std::string> warnings_;
  Result result_;
  Job job_;  // last, since it uses the others
};

}  // namespace pickray
