// The user's own program as a sixth method. It is asked one question at a time, and the app never waits for
// it.
#pragma once

#include <deque>

#include "diagnose/fault/diagnosis.hpp"
#include "diagnose/grading/program_runner.hpp"
#include "diagnose/grading/ray_protocol.hpp"
#include "picking/spaces.hpp"

namespace pickray {

class OwnMethod {
 public:
  explicit OwnMethod(std::unique_ptr<Channel> program) : runner_(std::move(program), numbers_in_ray) {}

  // Takes the program's answer, if there is one, and asks the next question. The current cursor comes first,
  // and then a survey of cursors all over the view. Returns true if there is something new to show.
  bool follow(const Question& now);
  bool is_waiting() const { return runner_.is_waiting(); }
  void wait(double seconds) const { runner_.wait(seconds); }

  // The latest answer for the real cursor. The cursor may have moved since.
  const std::optional<Answer>& answer() const { return answer_; }
  // None if that answer is not finite, or if the program has failed.
  std::optional<Ray<Space::world>> ray() const;
  bool ray_is_correct() const { return ray_is_correct_; }
  // The diagnosis of the survey, once all of its questions are answered.
  const std::optional<Diagnosis>& diagnosis() const { return diagnosis_; }
  // Empty unless the program has failed, or is slow to answer.
  std::string error() const;

 private:
  void ask(const Question& question);
  void take(const Answer& answer);

  ProgramRunner runner_;
  Question asked_;
  std::optional<Answer> answer_;
  bool ray_is_correct_ = false;
  bool asking_about_cursor_ = false;
  bool slow_ = false;

  std::optional<CameraSetup> survey_setup_;
  std::deque<Question> survey_questions_;  // those that are not answered yet
  std::vector<Answer> survey_answers_;
  std::optional<Diagnosis> diagnosis_;
};

}  // namespace pickray
