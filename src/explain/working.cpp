#include "explain/working.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <functional>

#include "files/text.hpp"

namespace pickray {
namespace {

bool is_one_of(std::string_view name, std::initializer_list<std::string_view> names) {
  return std::ranges::find(names, name) != names.end();
}

bool is_slipped(const StepLine& line) {
  return !line.mistakes.empty();
}

// A plane's NDC depth and the way that the camera looks are plainer as the numbers that they are.
bool is_constant(std::string_view name, const Notebook& notes) {
  return is_one_of(name, {"z_0", "z_near", "z_far", "z_2"}) && notes.find(name)->slips.empty();
}

std::string with_constants(std::string_view formula, const Notebook& notes) {
  std::string written;
  for (const std::string_view token : tokens_of(formula)) {
    written +=
        is_constant(token, notes) ? replace_all(fmt::format("{:g}", notes[token].number()), "-", "−") : token;
  }
  return replace_all(replace_all(written, "−1·n", "−n"), " 1·n", " n");
}

void rewrite_lens(Step& step, const Query& query, bool general) {
  const auto of_lens = [](const StepLine& line) {
    return is_one_of(line.name, {"a", "θ", "k", "k_x", "k_y", "l", "r", "b", "t"});
  };
  const auto aspect = std::ranges::find(step.lines, "a", &StepLine::name);
  if (aspect == step.lines.end()) return;
  const bool uses_lens =
      query.recipe.method == Method::near_plane || query.recipe.method == Method::camera_basis;
  std::vector<StepLine> lines = written_lens(query.setup.lens, *step.notes, general && uses_lens);
  lines.insert(lines.begin(), *aspect)->key = true;
  // The other methods see the lens only through P, so there it is shown only where it is wrong.
  if (!uses_lens) std::erase_if(lines, std::not_fn(is_slipped));
  std::erase_if(step.lines, of_lens);
  step.lines.insert(step.lines.begin(), lines.begin(), lines.end());

  if (!uses_lens || general) return;
  for (StepLine& line : step.lines) {
    std::string& right = is_slipped(line) ? line.right_formula : line.formula;
    if (line.name == "x_0") right = "x_ndc·r";
    if (line.name == "y_0") right = query.setup.rules().ndc_y_up ? "y_ndc·t" : "−y_ndc·t";
  }
}

void use_parts_of_q(Step& step) {
  std::erase_if(step.lines, [](const StepLine& line) { return is_one_of(line.name, {"x_0", "y_0"}); });
  for (StepLine& line : step.lines) {
    for (std::string* formula : {&line.formula, &line.right_formula})
      *formula = replace_all(*formula, "x_0, y_0", "q.x, q.y");
  }
}

void rewrite(Step& step, const Query& query, bool general) {
  const Notebook& notes = *step.notes;
  rewrite_lens(step, query, general || query.setup.lens.shift != glm::dvec2(0));
  std::erase_if(step.lines, [&](const StepLine& line) { return is_constant(line.name, notes); });
  for (StepLine& line : step.lines) {
    line.key = line.key || is_one_of(line.name, {"M", "x_px", "y_down", "hit_view", "x_back",
                                                 "y_back"});  // later lines need them
    line.formula = with_constants(line.formula, notes);
    line.right_formula = with_constants(line.right_formula, notes);
  }
  if (query.recipe.method == Method::inverse_projection) use_parts_of_q(step);
  step.remark = remark_on(step, query);
  if (step.id == StepId::framebuffer) step.title = "Pixels";
}

}  // namespace

std::vector<Step> displayed_steps(const Trace& trace, bool general) {
  std::vector<Step> steps = steps_of(trace);
  for (Step& step : steps) rewrite(step, trace.query, general);
  if (trace.pick.ray())
    steps.insert(std::ranges::find(steps, StepId::round_trip, &Step::id), hit_step(trace));
  return steps;
}

}  // namespace pickray
