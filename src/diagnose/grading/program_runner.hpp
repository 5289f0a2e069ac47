// Runs a user's program, asks it one question at a time, and stops it if it misbehaves.
#pragma once

#include <chrono>

#include "files/printed_numbers.hpp"
#include "platform/channel.hpp"

namespace pickray {

// Only wait() blocks, so the app can use this from its frame loop.
class ProgramRunner {
 public:
  ProgramRunner(std::unique_ptr<Channel> channel, std::size_t numbers_in_answer)
      : channel_(std::move(channel)), numbers_in_answer_(numbers_in_answer) {}

  // The previous question must have been answered. The line includes its line end.
  void ask(const std::string& line);
  // Reads what the program has printed. Returns the answer if it has arrived. Each answer is returned only
  // once.
  std::optional<PrintedNumbers> poll();
  // Returns early if the program prints something.
  void wait(double seconds) const;
  void stop();
  // `reason` completes a sentence that starts with "The program ".
  void stop_with_error(const std::string& reason);

  bool is_waiting() const { return is_waiting_; }
  double seconds_waited() const;
  // Empty unless the program has failed. It includes the program's last output on standard error.
  const std::string& error() const { return error_; }

 private:
  std::optional<PrintedNumbers> take_answer();

  std::unique_ptr<Channel> channel_;
  std::size_t numbers_in_answer_;
  bool is_waiting_ = false;
  std::chrono::steady_clock::time_point asked_at_;
  std::string standard_output_, standard_error_, error_;
  std::size_t bytes_since_question_ = 0;
};

}  // namespace pickray
