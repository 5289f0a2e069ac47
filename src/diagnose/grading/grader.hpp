// Grades a user's program: asks it the questions of each level, and diagnoses its answers.
#pragma once

#include "diagnose/fault/diagnosis.hpp"
#include "diagnose/grading/levels.hpp"
#include "diagnose/grading/program_runner.hpp"
#include "files/json.hpp"

namespace pickray {

struct LevelResult {
  Level level;
  std::optional<Diagnosis> diagnosis;  // none if the program did not answer all of the level's questions
  std::string error{};                 // in that case, the reason

  Fault fault() const { return diagnosis ? diagnosis->description.fault : Fault::unknown; }
  bool passed() const { return fault() == Fault::none; }
};

class Grader {
 public:
  // The first answer is allowed twice `seconds_per_answer`, because the program has to start.
  Grader(std::unique_ptr<Channel> program, Convention convention, double seconds_per_answer);

  // Asks questions until the program gives no answer for `seconds_to_wait`. Returns true once every level has
  // a result.
  bool advance(double seconds_to_wait);
  bool is_done() const { return results_.size() == levels.size(); }
  const std::vector<LevelResult>& results() const { return results_; }

 private:
  void stop_if_too_slow();
  void end_level();

  ProgramRunner runner_;
  Convention convention_;
  double seconds_per_answer_;
  std::vector<Question> questions_;  // of the current level
  std::vector<Answer> answers_;
  std::vector<LevelResult> results_;
};

std::string results_text(const std::vector<LevelResult>& results);
Json results_json(const std::vector<LevelResult>& results);
std::string results_junit(const std::vector<LevelResult>& results);

}  // namespace pickray
