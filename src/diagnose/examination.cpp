#include "diagnose/examination.hpp"

#include <algorithm>

namespace pickray {

Examination::Examination(std::unique_ptr<Channel> program, Convention convention, double patience)
    : interview_(std::move(program)),
      convention_(convention),
      patience_(patience),
      questions_(questions_for(0, convention)) {}

bool Examination::advance(double seconds_to_wait) {
  while (results_.size() < levels.size()) {
    if (!interview_.trouble().empty() || answers_.size() == questions_.size()) {
      end_level();
      continue;
    }
    if (!interview_.is_waiting()) interview_.ask(questions_[answers_.size()]);
    interview_.wait(seconds_to_wait);
    if (const auto answer = interview_.listen()) {
      answers_.push_back(*answer);
      continue;
    }
    const double allowed = results_.empty() && answers_.empty() ? 2 * patience_ : patience_;
    if (interview_.seconds_waited() > allowed) {
      interview_.give_up(
          fmt::format("gave no answer within {:g} seconds, and was ended. It must answer each line as it "
                      "comes, and flush its output.",
                      allowed));
    }
    if (interview_.trouble().empty()) return false;
  }
  interview_.give_up("has finished.");
  return true;
}

void Examination::end_level() {
  const bool stopped_earlier = !results_.empty() && !results_.back().finding;
  LevelResult& result = results_.emplace_back(LevelResult{levels.at(results_.size()), {}});
  if (answers_.size() < questions_.size()) {
    result.trouble = stopped_earlier ? "It was not reached." : interview_.trouble();
  } else {
    result.finding = find_fault(report_of(answers_));
    const bool coarse = std::ranges::all_of(answers_, &Answer::is_coarse);
    result.finding->diagnosis.advice =
        coarse ? "Its answers have under three decimals, which is too few to pass. Print six." : "";
  }
  answers_.clear();
  if (results_.size() < levels.size()) questions_ = questions_for(results_.size(), convention_);
}

}  // namespace pickray
