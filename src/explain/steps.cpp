#include "explain/steps.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <iterator>

#include "explain/hit_step.hpp"
#include "explain/method_steps.hpp"

namespace pickray {
namespace {

Step window_step(const StepContext& context) {
  StepBuilder step(context, StepId::window, Space::window, {value_id::x_win, value_id::y_win});
  return step.finish(
      "The cursor position that the system reports, in window units from the window's top left.");
}

Step framebuffer_step(const StepContext& context) {
  const bool from_top = context.rules().origin_at_top;
  StepBuilder step(context, StepId::framebuffer, Space::framebuffer, {value_id::x_px, value_id::y_px});
  step.line(value_id::x_px, "x_win·W_px/W_win");
  step.line(value_id::y_down, "y_win·H_px/H_win");
  step.line(value_id::y_px, from_top ? "y_down" : "H_px − y_down");
  return step.finish(fmt::format("Convert window units to pixels. They differ on a HiDPI screen. {}",
                                 from_top ? "Pixel rows count from the top, as the cursor does."
                                          : "Pixel rows count from the bottom, so y is flipped."));
}

Step viewport_step(const StepContext& context) {
  StepBuilder step(context, StepId::viewport, Space::viewport, {value_id::x_vp, value_id::y_vp});
  step.line(value_id::x_vp, "x_px − v_x");
  step.line(value_id::y_vp, "y_px − v_y");
  return step.finish(
      "The viewport is the part of the window that shows the scene. Subtract the position of its corner.");
}

Step ndc_step(const StepContext& context) {
  const bool flips_y = ndc_opposes_pixels(context.rules());
  StepBuilder step(context, StepId::ndc, Space::ndc, {value_id::x_ndc, value_id::y_ndc});
  step.line(value_id::x_ndc, "2·x_vp/w − 1");
  step.line(value_id::y_ndc, flips_y ? "1 − 2·y_vp/h" : "2·y_vp/h − 1");
  std::string remark = "Normalised device coordinates (NDC) run from −1 to 1 across the viewport.";
  if (flips_y) remark += " Pixel rows count down but NDC y points up, so y is flipped here.";
  if (!context.rules().ndc_y_up) remark += " NDC y points down, so y is not flipped yet.";
  return step.finish(remark);
}

Step round_trip_step(const StepContext& context, bool has_hit) {
  StepBuilder step(context, StepId::round_trip, Space::clip, {value_id::error});
  step.line(value_id::hit_view, "V × (hit, 1)");
  step.line(value_id::hit_clip, "P × (hit_view, 1)");
  step.line(value_id::hit_ndc, "hit_clip.xyz/hit_clip.w");
  step.line(value_id::x_back, "v_x + (hit_ndc.x + 1)·w/2");
  step.line(value_id::y_back,
            ndc_opposes_pixels(context.rules()) ? "v_y + (1 − hit_ndc.y)·h/2" : "v_y + (hit_ndc.y + 1)·h/2");
  step.line(value_id::error, "|(x_back, y_back) − (x_px, y_px)|");
  step.matrix(value_id::view_matrix);
  step.matrix(value_id::projection);
  return step.finish(fmt::format("As a check, project {} onto the screen. It should land on the cursor.",
                                 has_hit ? "the nearest hit" : "a point on the ray"));
}

std::vector<Step> steps_in_form(const Trace& trace, StepForm form) {
  const Pick& pick = trace.pick;
  const Derivation& derivation = pick.derivation;
  if (!derivation.ndc) return {};
  const StepContext context{trace.query, derivation.notes, form};
  std::vector<Step> steps;
  for (const auto make_step : {window_step, framebuffer_step, viewport_step, ndc_step})
    steps.push_back(make_step(context));
  if (derivation.inside_viewport) std::ranges::move(method_steps(context), std::back_inserter(steps));

  // If the arithmetic broke down, the later steps have no result.
  std::erase_if(steps, [&](const Step& step) {
    return step.result_names.empty() || (step.id == StepId::direction && !derivation.ray);
  });
  if (form != StepForm::recorded && derivation.ray) steps.push_back(hit_step(trace));
  if (pick.round_trip)
    steps.push_back(round_trip_step({trace.query, pick.round_trip->notes, form}, !pick.hits.empty()));
  return steps;
}

}  // namespace

std::vector<Step> steps_of(const Trace& trace) {
  return steps_in_form(trace, StepForm::recorded);
}

std::vector<Step> displayed_steps(const Trace& trace, bool general) {
  const bool is_off_centre = trace.query.setup.lens.shift != glm::dvec2(0);
  return steps_in_form(trace, general || is_off_centre ? StepForm::general : StepForm::shortest);
}

std::string_view title_of(StepId step, Method method) {
  if (step == StepId::view && method == Method::unproject) return "Unproject";
  if (step == StepId::view && method == Method::depth_buffer) return "Depth";
  return choice_of(step_ids, step).title;
}

std::string_view why_no_ray(const Trace& trace) {
  if (!trace.pick.derivation.inside_viewport)
    return "The cursor is outside the viewport, so there is no ray.";
  if (!trace.pick.ray()) return "The calculation divides by zero, so there is no ray.";
  if (!trace.pick.round_trip)
    return "The point is behind the camera, so it cannot be projected onto the screen.";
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
  parts.reserve(result_names.size());
  for (const std::string_view name : result_names) parts.push_back(format_named(name, (*notes)[name], style));
  if (id == StepId::round_trip) return parts.front() + " px";
  return parts.size() == 1 ? parts.front() : fmt::format("({})", fmt::join(parts, ", "));
}

bool Step::faulty() const {
  return !fault.empty() ||
         std::ranges::any_of(lines, [](const StepLine& line) { return !line.mistakes.empty(); });
}

std::string_view name_of(Space space) {
  constexpr std::array names{"window", "framebuffer", "viewport", "ndc", "clip", "view", "world", "object"};
  return names.at(static_cast<std::size_t>(space));
}

}  // namespace pickray
