#include "diagnose/grading/grader.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace pickray {

Grader::Grader(std::unique_ptr<Channel> program, Convention convention, double seconds_per_answer)
    : runner_(std::move(program)),
      convention_(convention),
      seconds_per_answer_(seconds_per_answer),
      questions_(questions_for(0, convention)) {}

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
  const bool stopped_earlier = !results_.empty() && !results_.back().diagnosis;
  LevelResult& result = results_.emplace_back(LevelResult{levels.at(results_.size()), {}});
  if (answers_.size() < questions_.size()) {
    result.error = stopped_earlier ? "The program stopped before it reached this level." : runner_.error();
  } else {
    result.diagnosis = diagnose(report_of(answers_));
    // The usual advice is about where to click next, but here pickray chooses the cursors.
    result.diagnosis->advice.clear();
    if (std::ranges::all_of(answers_, &Answer::has_too_few_decimals))
      result.diagnosis->advice =
          "The answers have fewer than three decimals, so the rounding error is probably too large for this "
          "level. "
          "Print six decimals.";
  }
  answers_.clear();
  if (!is_done()) questions_ = questions_for(results_.size(), convention_);
}

}  // namespace pickray
