#include "diagnose/grading/grader.hpp"

#include <fmt/format.h>

namespace pickray {

Grader::Grader(std::unique_ptr<Channel> program, std::unique_ptr<Assignment> assignment,
               double seconds_per_answer)
    : runner_(std::move(program), assignment->numbers_in_answer()),
      assignment_(std::move(assignment)),
      seconds_per_answer_(seconds_per_answer),
      questions_(assignment_->questions(0)) {}

bool Grader::advance(double seconds_to_wait) {
  while (!is_done()) {
    if (!runner_.error().empty() || answers_.size() == questions_.size()) {
      end_level();
      continue;
    }
    if (!runner_.is_waiting()) runner_.ask(questions_[answers_.size()]);
    runner_.wait(seconds_to_wait);
    if (const auto answer = runner_.poll()) {
      answers_.push_back(*answer);
      continue;
    }
    stop_if_too_slow();
    if (runner_.error().empty()) return false;
  }
  runner_.stop();
  return true;
}

void Grader::stop_if_too_slow() {
  const bool is_first_answer = results_.empty() && answers_.empty();
  const double allowed = is_first_answer ? 2 * seconds_per_answer_ : seconds_per_answer_;
  if (runner_.seconds_waited() <= allowed) return;
  runner_.stop_with_error(
      fmt::format("gave no answer within {:g} seconds, and was stopped. It must answer each line as soon as "
                  "it reads it, and then flush its output.",
                  allowed));
}

void Grader::end_level() {
  const std::size_t level = results_.size();
  if (answers_.size() == questions_.size()) {
    results_.push_back(assignment_->grade(level, answers_));
  } else {
    const bool stopped_earlier = level > 0 && !results_.back().error.empty();
    results_.push_back(
        {.level = assignment_->levels()[level],
         .error = stopped_earlier ? "The program stopped before it reached this level." : runner_.error()});
  }
  answers_.clear();
  if (!is_done()) questions_ = assignment_->questions(results_.size());
}

}  // namespace pickray
