#include "workspace/own_method.hpp"

#include <utility>

#include "diagnose/evidence.hpp"
#include "diagnose/levels.hpp"
#include "picking/cursor.hpp"

namespace pickray {

bool OwnMethod::follow(const Question& now) {
  constexpr double slow_seconds = 2;
  const std::string trouble_before = trouble();
  const auto answer = interview_.listen();
  if (answer) take(*answer);
  slow_ = interview_.seconds_waited() > slow_seconds;
  const bool shows =
      (answer && (asking_about_cursor_ || survey_left_.empty())) || trouble() != trouble_before;
  if (interview_.is_waiting() || !interview_.trouble().empty()) return shows;

  if (surveyed_ != now.setup) {
    surveyed_ = now.setup;
    const std::vector<Question> questions = spread_questions(now.setup);
    survey_left_.assign(questions.begin(), questions.end());
    survey_.clear();
  }
  asking_about_cursor_ = inside_viewport(now.setup, now.cursor) && (!answer_ || answer_->question != now);
  if (asking_about_cursor_) interview_.ask(now);
  if (!asking_about_cursor_ && !survey_left_.empty()) interview_.ask(survey_left_.front());
  return shows;
}

void OwnMethod::take(const Answer& answer) {
  try {
    if (asking_about_cursor_) {
      answer_ = answer;
      const Report report = report_of({answer});
      const TheirCamera camera = readings_of(report.views.front()).front();
      ray_is_right_ = pickray::ray_is_right(evidence_of(report.clicks.front(), camera));
      return;
    }
    survey_left_.pop_front();
    survey_.push_back(answer);
    if (survey_left_.empty()) finding_ = find_fault(report_of(survey_));
  } catch (const FileError&) {
    finding_.reset();  // the scene's own camera is too extreme to be judged by
  }
}

std::optional<Ray<Space::world>> OwnMethod::ray() const {
  if (!answer_ || !interview_.trouble().empty()) return std::nullopt;
  const glm::dvec3 direction = glm::normalize(answer_->direction.value);
  if (!std::isfinite(glm::length(answer_->origin.value + direction))) return std::nullopt;
  return {{Point<Space::world>::from(answer_->origin.value), Direction<Space::world>::from(direction)}};
}

std::string OwnMethod::trouble() const {
  if (!interview_.trouble().empty()) return interview_.trouble();
  return slow_ ? "The program has not answered yet. It must flush its output after each line." : "";
}

}  // namespace pickray
