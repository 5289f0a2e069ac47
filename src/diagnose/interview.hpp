// Asking a program for rays: 55 numbers go to it on a line, and six come back.
#pragma once

#include <chrono>

#include "diagnose/report.hpp"
#include "picking/camera.hpp"
#include "platform/channel.hpp"

namespace pickray {

struct Question {
  CameraSetup setup;
  glm::dvec2 cursor{0};
  bool operator==(const Question&) const = default;
};

struct Answer {
  Question question;
  Measured origin, direction;
  bool is_coarse = false;  // it has fewer decimals than are needed to judge it
};

// With its line end.
std::string question_line(const Question& question);
Report report_of(const std::vector<Answer>& answers);

// One question at a time. It never waits, so a window can use it too.
class Interview {
 public:
  explicit Interview(std::unique_ptr<Channel> channel) : channel_(std::move(channel)) {}

  // Only while it is neither waiting nor over.
  void ask(const Question& question);
  // The answer to the last question, once.
  std::optional<Answer> listen();
  // Ends the program. `why` goes on from "The program ".
  void give_up(const std::string& why);
  void wait(double seconds) const;

  bool is_waiting() const { return asked_.has_value(); }
  double seconds_waited() const;
  // Empty while all is well. It has the end of what the program wrote to standard error.
  const std::string& trouble() const { return trouble_; }

 private:
  std::optional<Answer> take_answer();

  std::unique_ptr<Channel> channel_;
  std::optional<Question> asked_;
  std::chrono::steady_clock::time_point asked_at_;
  std::string output_, errors_, trouble_;
  std::size_t bytes_since_question_ = 0;
};

}  // namespace pickray
