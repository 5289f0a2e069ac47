#include "explain/step_builder.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace pickray {
namespace {

bool uses_view_matrix(const StepLine& line) {
  return !line.mistakes.empty() && std::ranges::count(tokens_of(line.formula), value_id::view_matrix) > 0;
}

}  // namespace

bool StepContext::is_changed_by_mistake(std::string_view id) const {
  const Entry* entry = notes.find(id);
  return entry != nullptr && !entry->slips.empty();
}

std::optional<std::string> StepContext::written_out(std::string_view id) const {
  if (form == StepForm::recorded) return std::nullopt;
  if (id == value_id::to_object && !is_changed_by_mistake(id)) return std::string(value_id::inverse_model);
  const bool is_constant =
      id == value_id::z_0 || id == value_id::z_near || id == value_id::z_far || id == value_id::z_2;
  const bool is_part_of_q =
      query.recipe.method == Method::inverse_projection && (id == value_id::x_0 || id == value_id::y_0);
  if (!(is_constant || is_part_of_q) || is_changed_by_mistake(id)) return std::nullopt;
  if (is_part_of_q) return id == value_id::x_0 ? "q.x" : "q.y";
  const double number = notes[id].number();
  return fmt::format("{}{:g}", number < 0 ? "−" : "", std::abs(number));
}

StepBuilder::StepBuilder(const StepContext& context, StepId id, Space space,
                         std::vector<std::string_view> results)
    : context_(&context),
      step_{.id = id,
            .title = title_of(id, context.query.recipe.method),
            .space = space,
            .result_names = std::move(results),
            .lines = {},
            .notes = &context.notes,
            .row_vectors = context.rules().row_vectors} {
  std::erase_if(step_.result_names,
                [&](std::string_view name) { return context.notes.find(name) == nullptr; });
}

void StepBuilder::line(std::string_view id, std::string_view formula) {
  add(id, formula, true);
}

void StepBuilder::detail(std::string_view id, std::string_view formula) {
  add(id, formula, false);
}

void StepBuilder::finished_line(StepLine line) {
  step_.lines.push_back(std::move(line));
}

void StepBuilder::matrix(std::string_view id) {
  const bool is_listed = std::ranges::count(step_.matrix_names, id) > 0;
  if (!is_listed && context_->notes.find(id) != nullptr) step_.matrix_names.push_back(id);
}

Step StepBuilder::finish(std::string remark) {
  // A mistake may use V where the correct step has only V⁻¹.
  if (std::ranges::any_of(step_.lines, uses_view_matrix)) matrix(value_id::view_matrix);
  step_.remark = std::move(remark);
  return std::move(step_);
}

StepLine StepBuilder::make_line(std::string_view id, std::string_view formula) const {
  StepLine line{id, std::string(formula)};
  if (const Entry* entry = context_->notes.find(id)) {
    for (const auto& slip : entry->slips) {
      if (slip.formula == "@") continue;  // the formula is correct, and only its inputs are wrong
      line.formula = with_mistake(slip.formula, line.formula);
      line.mistakes.push_back(slip.mistake);
    }
  }
  line.formula = adapted(line.formula);
  if (!line.mistakes.empty()) line.right_formula = adapted(formula);
  return line;
}

void StepBuilder::add(std::string_view id, std::string_view formula, bool essential) {
  if (context_->notes.find(id) == nullptr || context_->written_out(id)) return;
  StepLine& line = step_.lines.emplace_back(make_line(id, formula));
  line.essential = essential || !line.mistakes.empty();
}

std::string StepBuilder::adapted(std::string_view formula) const {
  std::string result;
  for (const std::string_view token : tokens_of(formula)) {
    const auto written_out = context_->written_out(token);
    result += written_out ? std::string_view(*written_out) : token;
  }
  return step_.row_vectors ? for_row_vectors(result) : result;
}

}  // namespace pickray
