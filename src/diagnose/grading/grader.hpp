// Grades a user's program: asks it the questions of each level, and collects the results.
#pragma once

#include "diagnose/grading/assignment.hpp"
#include "diagnose/grading/program_runner.hpp"
#include "files/json.hpp"

namespace pickray {

class Grader {
 public:
  // The first answer is allowed twice `seconds_per_answer`, because the program has to start.
  Grader(std::unique_ptr<Channel> program, std::unique_ptr<Assignment> assignment, double seconds_per_answer);

  // Asks questions for as long as the answers keep coming. If an answer takes longer than `seconds_to_wait`,
  // this returns false, and you can call it again later. It returns true once every level has a result.
  bool advance(double seconds_to_wait);
  bool is_done() const { return results_.size() == level_count(); }
  std::size_t level_count() const { return assignment_->levels().size(); }
  const std::vector<LevelResult>& results() const { return results_; }

 private:
  void stop_if_too_slow();
  void end_level();

  ProgramRunner runner_;
  std::unique_ptr<Assignment> assignment_;
  double seconds_per_answer_;
  std::vector<std::string> questions_;  // of the current level
  std::vector<PrintedNumbers> answers_;
  std::vector<LevelResult> results_;
};

std::string results_text(const std::vector<LevelResult>& results);
Json results_json(const std::vector<LevelResult>& results);
Json results_gradescope(const std::vector<LevelResult>& results);
std::string results_junit(const std::vector<LevelResult>& results);

}  // namespace pickray
