// Grades the assignment's first part, by diagnosing the answers as a report.
#include <fmt/format.h>

#include <algorithm>

#include "diagnose/fault/diagnosis.hpp"
#include "diagnose/grading/ray_questions.hpp"
#include "explain/numbers.hpp"
#include "picking/derivation.hpp"

namespace pickray {
namespace {

Line correct_answer_to(const Question& question) {
  const auto ray = pick_ray(question.setup, question.cursor);
  return ray ? Line{ray->origin.vec(), ray->direction.vec()} : Line();
}

// Whether the answer could be correct, but printed with too few decimals.
bool is_correct_except_for_rounding(const Answer& answer) {
  // A little more than 0.05, which is the error of printing a unit direction with one decimal.
  constexpr double greatest_error = 0.06;
  const Line correct = correct_answer_to(answer.question);
  const double error = std::sqrt(3.0) * answer.printed_error;
  const double length = glm::length(answer.direction.value);
  return answer.printed_error / length < greatest_error &&
         correct.distance_to(answer.origin.value) <= error &&
         glm::distance(answer.direction.value / length, correct.direction) <= error / length;
}

std::string wrong_ray_example(const Question& question, const ClickResult& click) {
  const auto ray_text = [](const Line& ray) {
    return fmt::format("origin {} and direction {}", format_vector(ray.origin), format_vector(ray.direction));
  };
  return fmt::format("For example, this question was asked:\n{}Your ray has {}.\nThe correct ray has {}.\n",
                     question_text(question), ray_text(click.reported), ray_text(click.correct));
}

class RayAssignment final : public Assignment {
 public:
  RayAssignment(Convention convention, std::optional<std::uint64_t> seed)
      : convention_(convention), seed_(seed) {}

  std::span<const Level> levels() const override { return ray_levels; }
  std::size_t numbers_in_answer() const override { return numbers_in_ray; }

  std::vector<std::string> questions(std::size_t level) const override {
    std::vector<std::string> lines;
    for (const Question& question : questions_for(level, convention_, seed_))
      lines.push_back(question_line(question));
    return lines;
  }

  LevelResult grade(std::size_t level, const std::vector<PrintedNumbers>& printed) const override {
    std::vector<Answer> answers;
    std::ranges::transform(questions_for(level, convention_, seed_), printed, std::back_inserter(answers),
                           answer_from);
    const Diagnosis diagnosis = diagnose(report_of(answers));
    LevelResult result{ray_levels.at(level), diagnosis.description, diagnosis.explanations};
    if (result.passed()) return result;
    if (std::ranges::all_of(answers, is_correct_except_for_rounding)) {
      result.description = {FaultKind::unknown, "Your answers have too few decimals.",
                            "They may be correct, but rounding has moved them by more than a pixel.",
                            "Print six digits after the decimal point."};
      result.explanations.clear();
    }
    const auto wrong = std::ranges::find(diagnosis.clicks, false, &ClickResult::is_correct);
    if (wrong == diagnosis.clicks.end()) return result;
    result.example = wrong_ray_example(answers.at(wrong->index).question, *wrong);
    result.example_line = question_line(answers.at(wrong->index).question);
    return result;
  }

 private:
  Convention convention_;
  std::optional<std::uint64_t> seed_;
};

}  // namespace

std::unique_ptr<Assignment> ray_assignment(Convention convention, std::optional<std::uint64_t> seed) {
  return std::make_unique<RayAssignment>(convention, seed);
}

}  // namespace pickray
