#include "figures/page/page_text.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "course/values.hpp"
#include "files/text.hpp"

namespace pickray {
namespace {

std::string answer_text(const LessonRun& run, const Prediction& prediction, const Notebook& values) {
  Names parts;
  for (const std::string& name : prediction.values)
    parts.push_back(short_text(look_up(name, values).value_or(Value(NAN))));
  const bool right = run.graded && run.graded->result == GradedAnswer::Result::right;
  return fmt::format("{} {}. {}", right ? "✓ Correct:" : "Answer:", fmt::join(parts, ", "),
                     prediction.explanation);
}

std::string mystery_text(const LessonRun& run, const Mystery& mystery) {
  if (!run.revealed)
    return run.guessed_mistake
               ? "✗ That mistake would pick the point marked “your guess”. Point somewhere else, and compare."
               : "";
  const Mistake hidden = run.scene().view.recipe.mistakes.members().front();
  return fmt::format("{} {}. {}", run.guessed_mistake == hidden ? "✓ Correct:" : "Answer:",
                     std::ranges::find(mystery.among, hidden, &NamedMistake::key)->text,
                     info_of(hidden).symptom);
}

std::string task_text(const LessonRun& run, const Task& task) {
  if (!run.finished()) return run.tried ? "Not yet. " + task.hint : "";
  const std::string afterwards = task.afterwards.empty() ? "Done." : task.afterwards;
  return run.revealed ? afterwards : "✓ " + afterwards;
}

}  // namespace

// A page that shows Explore may have both a task and a prediction.
std::string question_of(const Page& page) {
  Names parts;
  if (page.task) parts.push_back(page.task->text);
  if (page.prediction) parts.push_back(page.prediction->question);
  if (page.mystery) parts.push_back(page.mystery->question);
  return fmt::format("{}", fmt::join(parts, "\n"));
}

std::string outcome_of(const LessonRun& run, const Notebook& values) {
  const Page& page = run.page();
  if (page.mystery) return mystery_text(run, *page.mystery);
  if (page.task && !(page.prediction && (run.revealed || run.graded))) return task_text(run, *page.task);
  if (!page.prediction) return "";
  if (run.revealed) return answer_text(run, *page.prediction, values);
  std::size_t count = 0;
  for (const std::string& name : page.prediction->values)
    count += static_cast<std::size_t>(look_up(name, values).value_or(Value()).size);
  return run.graded ? feedback_on(*run.graded, *page.prediction, count) : "";
}

std::string placeholder_for(const Prediction& prediction, const Scene& scene) {
  const std::size_t count = answer_to(prediction, scene).size();
  if (count == 1) return "a number";
  if (count == prediction.values.size() && count == 2 && prediction.values[0].size() == 1)
    return prediction.values[0] + ", " + prediction.values[1];
  return count == 3 && prediction.values.size() == 1 ? "x, y, z" : fmt::format("{} numbers", count);
}

std::optional<Expression> result_shown(const std::string& formula, const Page& page, const FigureInput& input,
                                       const Notebook& values) {
  const std::string name(trimmed(std::string_view(formula).substr(0, formula.find('='))));
  const bool is_equation = name != formula;
  const auto value = look_up(name, values);
  if (!value || input.is_asked(name) || (is_equation && !input.asked.empty())) return std::nullopt;
  const Names labels = page.figures.front().selection.labels.value_or(Names());
  if (is_equation && value->size > 1 && std::ranges::count(labels, name) > 0 && page.task)
    return std::nullopt;  // the figure already shows its value
  if (page.prediction)
    return Expression{Expression::Kind::number, short_text(*value, value->size > 1 ? 2 : 3), name};
  return expression_of_value(
      name, *value, {2});  // numbers that follow a handle keep their decimals, so that they do not jitter
}

int decimals_for(const glm::dmat4& matrix) {
  int decimals = 0;
  for (int i = 0; i < 16; ++i) {
    const auto is_whole = [](double number) { return std::abs(number - std::round(number)) < 1e-6; };
    const double cell = matrix[i / 4][i % 4];
    if (!is_whole(cell)) decimals = std::max(decimals, is_whole(10 * cell) ? 1 : 2);
  }
  return decimals;
}

std::optional<HelpButton> help_button_for(const LessonRun& run) {
  const Page& page = run.page();
  if (page.task && !run.finished()) return {{"Show me", show_solution}};
  if (!page.prediction && !page.mystery) return std::nullopt;
  if (!run.revealed) return {{"Reveal", reveal_answer}};
  if (page.mystery) return {{"Another", ask_again}};
  if (page.prediction->again.empty()) return std::nullopt;
  return {{"Ask again", ask_again}};
}

}  // namespace pickray
