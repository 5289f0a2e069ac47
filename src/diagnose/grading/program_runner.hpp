// Runs a user's program, asks it one question at a time, and stops it if it misbehaves.
#pragma once

#include <chrono>

#include "diagnose/grading/protocol.hpp"
#include "platform/channel.hpp"

namespace pickray {

// Only wait() blocks, so the app can use this from its frame loop.
class ProgramRunner {
 public:
  explicit ProgramRunner(std::unique_ptr<Channel> channel) : channel_(std::move(channel)) {}

  // The previous question must have been answered.
  void ask(const Question& question);
  // Reads what the program has printed. Returns the answer if it has arrived. Each answer is returned only
  // once.
  std::optional<Answer> poll();
  // Returns early if the program prints something.
  void wait(double seconds) const;
  void stop();
  // `reason` completes a sentence that starts with "The program ".
  void stop_with_error(const std::string& reason);

  bool is_waiting() const { return question_.has_value(); }
  double seconds_waited() const;
  // Empty unless the program has failed. It includes the program's last output on standard error.
  const std::string& error() const { return error_; }

 private:
  std::optional<Answer> take_answer();

  std::unique_ptr<Channel> channel_;
  std::optional<Question> question_;  // the one that has not been answered yet
  std::chrono::steady_clock::time_point asked_at_;
  std::string standard_output_, standard_error_, error_;
  std::size_t bytes_since_question_ = 0;
};

}  // namespace pickray
