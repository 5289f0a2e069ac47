#include "workspace/own_method.hpp"

#include <utility>

#include "diagnose/fault/tolerance.hpp"
#include "diagnose/grading/ray_questions.hpp"
#include "picking/cursor.hpp"

namespace pickray {

bool OwnMethod::follow(const Question& now) {
  constexpr double slow_seconds = 2;  // long enough for an interpreter to start
  const std::string error_before = error();
  const auto answer = runner_.poll();
  if (answer) take(answer_from(asked_, *answer));
  slow_ = runner_.seconds_waited() > slow_seconds;
  const bool answer_is_shown = answer && (asking_about_cursor_ || survey_questions_.empty());
  const bool has_news = answer_is_shown || error() != error_before;
  if (runner_.is_waiting() || !runner_.error().empty()) return has_news;

  if (survey_setup_ != now.setup) {
    survey_setup_ = now.setup;
    const std::vector<Question> questions = spread_questions(now.setup);
    survey_questions_.assign(questions.begin(), questions.end());
    survey_answers_.clear();
  }
  asking_about_cursor_ = inside_viewport(now.setup, now.cursor) && (!answer_ || answer_->question != now);
  if (asking_about_cursor_) ask(now);
  if (!asking_about_cursor_ && !survey_questions_.empty()) ask(survey_questions_.front());
  return has_news;
}

void OwnMethod::ask(const Question& question) {
  asked_ = question;
  runner_.ask(question_line(question));
}

void OwnMethod::take(const Answer& answer) {
  try {
    if (asking_about_cursor_) {
      answer_ = answer;
      const Report report = report_of({answer});
      const ReportedCamera camera = possible_cameras(report.setups.front()).front();
      ray_is_correct_ = pickray::ray_is_correct(click_of(report.clicks.front(), camera));
      return;
    }
    survey_questions_.pop_front();
    survey_answers_.push_back(answer);
    if (survey_questions_.empty()) diagnosis_ = diagnose(report_of(survey_answers_));
  } catch (const FileError&) {
    diagnosis_.reset();  // the scene's camera is too extreme for a diagnosis
  }
}

std::optional<Ray<Space::world>> OwnMethod::ray() const {
  if (!answer_ || !runner_.error().empty()) return std::nullopt;
  const glm::dvec3 direction = glm::normalize(answer_->direction.value);
  if (!std::isfinite(glm::length(answer_->origin.value + direction))) return std::nullopt;
  return {{Point<Space::world>::from(answer_->origin.value), Direction<Space::world>::from(direction)}};
}

std::string OwnMethod::error() const {
  if (!runner_.error().empty()) return runner_.error();
  return slow_ ? "The program has not answered yet. It must flush its output after each line." : "";
}

}  // namespace pickray
