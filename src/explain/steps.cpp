#include "explain/steps.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <iterator>

#include "explain/method_steps.hpp"
#include "files/text.hpp"

namespace pickray {
namespace {

std::vector<Step> cursor_steps(const ConventionRules& rules) {
  const bool top = rules.origin_at_top;
  const bool opposed = ndc_opposes_pixels(rules);
  return {
      {StepId::window,
       "Window",
       Space::window,
       {"x_win", "y_win"},
       {},
       {},
       "The cursor as GLFW reports it: window units, from the top left."},
      {StepId::framebuffer,
       "Framebuffer",
       Space::framebuffer,
       {"x_px", "y_px"},
       {{"x_px", "x_win·W_px/W_win", false},
        {"y_down", "y_win·H_px/H_win", false},
        {"y_px", top ? "y_down" : "H_px − y_down"}},
       {},
       top ? "Scale to pixels. They count from the top, as the cursor does."
           : "Scale to pixels, and flip y: they count from the bottom."},
      {StepId::viewport,
       "Viewport",
       Space::viewport,
       {"x_vp", "y_vp"},
       {{"x_vp", "x_px − v_x"}, {"y_vp", "y_px − v_y"}},
       {},
       "Count from the viewport's own corner."},
      {StepId::ndc,
       "NDC",
       Space::ndc,
       {"x_ndc", "y_ndc"},
       {{"x_ndc", "2·x_vp/w − 1"}, {"y_ndc", opposed ? "1 − 2·y_vp/h" : "2·y_vp/h − 1"}},
       {},
       opposed          ? "The viewport becomes −1..1. Pixels count down and NDC up, so y flips here."
       : rules.ndc_y_up ? "The viewport becomes −1..1 on both axes."
                        : "The viewport becomes −1..1. NDC y points down, so nothing flips yet."},
  };
}

Step round_trip_step(const Trace& trace) {
  const bool opposed = ndc_opposes_pixels(trace.query.setup.rules());
  return {StepId::round_trip,
          "Round trip",
          Space::clip,
          {"error"},
          {{"hit_view", "V × (hit, 1)", false},
           {"hit_clip", "P × (hit_view, 1)"},
           {"hit_ndc", "hit_clip.xyz/hit_clip.w"},
           {"x_back", "v_x + (hit_ndc.x + 1)·w/2", false},
           {"y_back", opposed ? "v_y + (1 − hit_ndc.y)·h/2" : "v_y + (hit_ndc.y + 1)·h/2", false},
           {"error", "|(x_back, y_back) − (x_px, y_px)|"}},
          {"V", "P"},
          fmt::format("{} goes forward through clip space, and should land on the cursor.",
                      trace.pick.hits.empty() ? "With no hit, a point on the ray" : "The nearest hit")};
}

// Ties a step to its numbers, and writes in what the mistakes did instead.
void bind(Step& step, const Notebook& notes, bool row_vectors) {
  step.notes = &notes;
  step.row_vectors = row_vectors;
  const auto missing = [&](std::string_view name) { return notes.find(name) == nullptr; };
  std::erase_if(step.lines, [&](const StepLine& line) { return missing(line.name); });
  std::erase_if(step.matrix_names, missing);
  std::erase_if(step.result_names, missing);
  for (StepLine& line : step.lines) {
    for (const Slip& slip : notes.find(line.name)->slips) {
      if (line.mistakes.empty()) line.right_formula = line.formula;
      line.formula = replace_all(std::string(slip.formula), "@", line.formula);
      line.mistakes.push_back(slip.mistake);
      line.key = true;
    }
    if (!row_vectors) continue;
    line.formula = for_row_vectors(line.formula);
    line.right_formula = for_row_vectors(line.right_formula);
  }
  const bool uses_view_matrix = std::ranges::any_of(
      step.lines, [](const StepLine& line) { return std::ranges::count(tokens_of(line.formula), "V") > 0; });
  if (uses_view_matrix && std::ranges::count(step.matrix_names, "V") == 0)
    step.matrix_names.emplace_back("V");
}

}  // namespace

std::vector<Step> steps_of(const Trace& trace) {
  const Derivation& derivation = trace.pick.derivation;
  if (!derivation.ndc) return {};
  const ConventionRules& rules = trace.query.setup.rules();
  std::vector<Step> steps = cursor_steps(rules);
  if (derivation.inside_viewport) {
    std::ranges::move(method_steps(trace.query.recipe.method, trace.query.setup, derivation.notes),
                      std::back_inserter(steps));
  }
  for (Step& step : steps) bind(step, derivation.notes, rules.row_vectors);
  std::erase_if(steps, [&](const Step& step) {
    return step.result_names.empty() || (step.id == StepId::direction && !derivation.ray);
  });
  if (trace.pick.round_trip) {
    bind(steps.emplace_back(round_trip_step(trace)), trace.pick.round_trip->notes, rules.row_vectors);
  }
  return steps;
}

std::string_view why_no_ray(const Trace& trace) {
  if (!trace.pick.derivation.inside_viewport)
    return "The cursor is outside the viewport, so there is no ray.";
  if (!trace.pick.ray()) return "The arithmetic broke down (a division by zero), so there is no ray.";
  if (!trace.pick.round_trip) return "The point is behind the camera, so it has no place on the screen.";
  return "";
}

glm::dmat4 Step::rows_of(std::string_view matrix) const {
  const glm::dmat4& columns = (*notes)[matrix].matrix;
  return row_vectors ? columns : glm::transpose(columns);
}

Value Step::result() const {
  const Value& first = (*notes)[result_names.front()];
  return result_names.size() == 1 ? first
                                  : Value(glm::dvec2(first.number(), (*notes)[result_names[1]].number()));
}

std::string Step::result_text(NumberStyle style) const {
  if (!result_words.empty()) return result_words;
  std::vector<std::string> parts;
  for (const std::string_view name : result_names) parts.push_back(format_named(name, (*notes)[name], style));
  if (id == StepId::round_trip) return parts.front() + " px";
  return parts.size() == 1 ? parts.front() : fmt::format("({})", fmt::join(parts, ", "));
}

bool Step::faulty() const {
  return std::ranges::any_of(lines, [](const StepLine& line) { return !line.mistakes.empty(); });
}

std::string_view name_of(Space space) {
  constexpr std::array names{"window", "framebuffer", "viewport", "ndc", "clip", "view", "world", "object"};
  return names.at(static_cast<std::size_t>(space));
}

}  // namespace pickray
