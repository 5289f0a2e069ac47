#include "course/prediction.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "course/typed_answer.hpp"
#include "course/values.hpp"
#include "explain/formula.hpp"

namespace pickray {
namespace {

bool close_to(const std::vector<double>& a, const std::vector<double>& b, double tolerance) {
  return std::ranges::equal(a, b, [&](double x, double y) { return std::abs(x - y) <= tolerance; });
}

Notebook with_answer(Notebook values, const Names& names, const std::vector<double>& numbers) {
  auto number = numbers.begin();
  for (const std::string_view name : names) {
    const std::size_t dot = name.find('.');
    Entry entry = *values.find(name.substr(0, dot));
    const int first =
        dot == std::string_view::npos ? 0 : static_cast<int>(std::string_view("xyzw").find(name[dot + 1]));
    const int size = look_up(name, values).value_or(Value()).size;
    for (int i = 0; i < size; ++i) entry.value.matrix[0][first + i] = *number++;
    values.set(entry.name, entry.value);
  }
  return values;
}

}  // namespace

std::vector<double> answer_to(const Prediction& prediction, const Scene& scene) {
  const Notebook values = resting_values(scene);
  std::vector<double> numbers;
  for (const std::string& name : prediction.values) {
    const auto value = look_up(name, values);
    if (!value) return {};
    for (int i = 0; i < value->size; ++i) numbers.push_back(value->xyzw()[i]);
  }
  return numbers;
}

GradedAnswer grade_answer(const Prediction& prediction, const Scene& scene, std::string_view typed) {
  const std::vector<double> right = answer_to(prediction, scene);
  const auto given = parse_answer(typed, right.size());
  if (!given || right.empty()) return {};
  if (close_to(*given, right, prediction.tolerance)) return {GradedAnswer::Result::right};

  GradedAnswer graded{
      GradedAnswer::Result::wrong, {}, with_answer(resting_values(scene), prediction.values, *given)};
  Scene mistaken = scene;
  for (const MistakeInfo& mistake : known_mistakes) {
    mistaken.view.recipe.mistakes = {mistake.key};
    if (close_to(*given, answer_to(prediction, mistaken), prediction.tolerance))
      graded.mistakes.push_back(mistake.key);
  }
  return graded;
}

std::string feedback_on(const GradedAnswer& graded, const Prediction& prediction, std::size_t count) {
  if (graded.result == GradedAnswer::Result::right) return "✓ Right.";
  if (graded.result == GradedAnswer::Result::unreadable)
    return count == 1 ? "Give one number." : fmt::format("Give {} numbers, separated by commas.", count);
  for (const NamedMistake& trap : prediction.traps) {
    if (std::ranges::count(graded.mistakes, trap.key) > 0) return "✗ " + trap.text;
  }
  if (!prediction.hint.empty()) return "✗ " + prediction.hint;
  if (graded.mistakes.empty()) return "✗ Not quite. Try again.";
  std::string text = "✗ This mistake would give your answer:";
  for (const Mistake mistake : graded.mistakes) {
    text +=
        fmt::format("{} {} ({})", mistake == graded.mistakes.front() ? "" : " Or:", info_of(mistake).cause,
                    info_of(mistake).id);
  }
  return text;
}

std::vector<Scene> with_other_cursors(const Scene& scene) {
  const Query query = resting_query(scene);
  std::vector<Scene> others;
  for (const glm::dvec2 eighths : {glm::dvec2(3, 1), {6, 7}, {1, 3}, {7, 5}, {2, 7}, {5, 2}}) {
    Scene other = scene;
    other.view.pin = {cursor_from_fraction(query.setup, eighths / 8.0), scene.view.pin.value_or(Pin()).pose};
    if (other != scene) others.push_back(std::move(other));
  }
  return others;
}

}  // namespace pickray
