// Lists every step with its result. The chosen step is open, and the others show only their faulty lines.
#include <fmt/format.h>

#include <algorithm>

#include "explain/equation.hpp"
#include "figures/formulas.hpp"
#include "ui/fix/fix_screen.hpp"
#include "ui/kit/paint.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/panes.hpp"

namespace pickray {
namespace {

Typeset heading_result(const Frame& frame, const Step& step) {
  if (frame.is_secret(step.id)) return typeset_text("?", theme().text);
  if (!step.result_words.empty()) return typeset_text(step.result_words, theme().text);
  return typeset_maths(result_of(step, {3, true}));
}

void step_heading(const Frame& frame, const Step& step, float height) {
  const glm::vec2 corner = vec(ImGui::GetCursorScreenPos());
  const glm::vec2 size{std::max(1.0F, ImGui::GetContentRegionAvail().x), height};
  if (ImGui::InvisibleButton("heading", im(size))) frame.act(show_step, step.id);
  tab_stop(spoken_name(step.title, "step"));
  if (ImGui::IsItemHovered()) frame.act(hover_step, step.id);
  const Rect row{corner + glm::vec2(0, std::round(0.07F * height)),
                 corner + size - glm::vec2(0, std::round(0.07F * height))};
  const bool chosen = frame.scene.view.step == step.id;
  fill_rect(row, chosen ? theme().chosen : ImGui::IsItemHovered() ? theme().hovered : theme().control, px(5));

  const std::string title = fmt::format("{}{}", step.faulty() ? "✗ " : "", step.title);
  draw_text({row.min.x + px(9), row.centre().y}, title,
            step.faulty() ? theme().wrong : theme().of(step.space), fonts().bold, {0, 0.5F});
  Typeset result = heading_result(frame, step);
  const float title_end = px(9) + text_size(title, fonts().bold).x;
  result = result.within(size.x - px(17) - title_end);
  // In these two steps the result is a different value for each method, so its symbol is shown too.
  const Typeset symbol = step.id == StepId::view || step.id == StepId::world
                             ? typeset_maths(step.result_names.front(), px(0.85F * maths_em))
                             : Typeset();
  if (step.result_names.size() == 1 && title_end + symbol.width + result.width + px(16) < size.x) {
    paint(symbol.in_color(theme().dim), {row.min.x + title_end + px(7), row.centre().y + px(5)});
  }
  paint(result, {row.max.x - px(8) - result.width, row.centre().y + px(6)});
}

void cursor_field(const Frame& frame) {
  glm::dvec2 cursor = frame.query().cursor;
  field_label("Cursor", 56);
  if (drag_numbers("##cursor", &cursor.x, 2, 0.5, {-1e6, 1e6}, "%.1f"))
    frame.act(pin_cursor_at, frame.query(), cursor);
  hint("Drag a number, or double-click it to type. This pins the ray.");
}

// The text of the button that expands or collapses a step. It is empty if there is no more to show.
std::string_view expand_button_text(const Frame& frame, const Step& step) {
  if (frame.scene.view.step_in_full) return "Show less";
  if (step.has_general_form) return "Show the general form";
  const bool has_details =
      !step.matrix_names.empty() || !std::ranges::all_of(step.lines, &StepLine::essential);
  return has_details ? "Show the details" : "";
}

struct Body {
  std::string fault;
  Typeset formulas;
  std::string remark;
  std::string_view more;
  float height = 0;
};

// If the figure that is on show has a calculation of its own, the open step shows that in place of its lines.
std::optional<Calculation> calculation_on_show(const Frame& frame) {
  const bool shows_figure = !frame.layout.panel.empty() && frame.scene.view.shown_panel() == Panel::diagrams;
  return shows_figure ? frame.calculation(chosen_figure(frame.scene)) : std::nullopt;
}

Body body_of(const Frame& frame, const Step& trace_step, glm::vec2 room) {
  const bool chosen = trace_step.id == frame.scene.view.step;
  if (!chosen && !trace_step.faulty()) return {};
  const auto calculation = chosen ? calculation_on_show(frame) : std::nullopt;
  const Step& step = calculation ? calculation->step : trace_step;
  StepDetail detail = StepDetail::faults;
  if (chosen) detail = frame.scene.view.step_in_full ? StepDetail::everything : StepDetail::essentials;
  Body body{wrapped(step.fault, fonts().text, room.x),
            typeset_step(step, detail, frame.is_secret(step.id), frame.setup().rules().forward_z, room.x), "",
            chosen ? expand_button_text(frame, step) : ""};
  body.height = body.formulas.descent + px(14) + (body.more.empty() ? 0 : px(27)) +
                (chosen && step.id == StepId::window ? px(27) : 0) +
                (body.fault.empty() ? 0 : text_size(body.fault, fonts().text).y + px(2));
  const std::string remark = wrapped(step.remark, fonts().text, room.x);
  const float remark_height = text_size(remark, fonts().text).y + px(6);
  if (!chosen || (frame.workspace.open_page() != nullptr && body.height + remark_height > room.y))
    return body;
  body.remark = remark;
  body.height += remark_height;
  return body;
}

void step_body(const Frame& frame, const Step& step, const Body& body, float height) {
  ImGui::BeginChild("body", {0, std::max(height, 1.0F)});
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {px(7), px(2)});
  ImGui::Indent(px(9));
  ImGui::Dummy({1, px(1)});
  if (!body.fault.empty()) label(body.fault, theme().wrong);
  if (!body.remark.empty()) label(body.remark, theme().dim);
  const glm::vec2 corner = vec(ImGui::GetCursorScreenPos()) + glm::vec2(0, px(3));
  paint_terms(frame, body.formulas, corner);
  ImGui::Dummy({1, body.formulas.descent + px(4)});
  if (step.id == StepId::window) cursor_field(frame);
  if (!body.more.empty()) {
    ImGui::SetCursorPosX(px(2));
    if (quiet_button(
            fmt::format("{} {}###more", frame.scene.view.step_in_full ? "▲" : "▶", body.more).c_str(), false))
      frame.act(toggle_step_in_full);
  }
  ImGui::PopStyleVar();
  ImGui::EndChild();
}

void step_list(const Frame& frame) {
  // A calculation of the hit, or a mistake in it, has many lines, so the steps before World give their room
  // to it.
  std::span<const Step> steps = frame.steps;
  const auto is_early = [](const Step& step) { return step.id < StepId::world && !step.faulty(); };
  if (frame.scene.view.step == StepId::hit && (calculation_on_show(frame) || !frame.ghosts.empty()))
    steps = {std::ranges::find_if_not(steps, is_early), steps.end()};
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
  const std::string_view why = why_no_ray(frame.trace);
  glm::vec2 room = vec(ImGui::GetContentRegionAvail());
  if (!why.empty()) room.y -= text_size(why, fonts().text, room.x).y;
  const auto count = static_cast<float>(std::max<std::size_t>(steps.size(), 1));
  const bool scrolls_whole = frame.layout.is_upright() || room.y < px(380);
  const float least_row = std::round(px(scrolls_whole ? 30 : 25));
  std::vector<Body> bodies;
  float wanted = 0;
  for (const Step& step : steps)
    wanted += bodies.emplace_back(body_of(frame, step, {room.x - px(22), room.y - count * least_row})).height;

  // All the headings stay visible, and a body that does not fit between them scrolls. On a small screen, the
  // whole list scrolls instead.
  if (scrolls_whole) room.y = std::max(room.y, count * least_row + wanted);
  const float row = std::max(1.0F, std::clamp(std::floor((room.y - std::max(wanted, px(290))) / count),
                                              least_row, std::round(px(36))));
  const float share = std::min(1.0F, (room.y - count * row) / std::max(wanted, 1.0F));
  for (std::size_t i = 0; i < bodies.size(); ++i) {
    ImGui::PushID(static_cast<int>(steps[i].id));
    step_heading(frame, steps[i], row);
    if (bodies[i].height > 0) step_body(frame, steps[i], bodies[i], std::floor(share * bodies[i].height));
    ImGui::PopID();
  }
  if (!why.empty()) paragraph(why, theme().wrong);
  ImGui::PopStyleVar();
}

}  // namespace

void steps_panel(const Frame& frame) {
  if (frame.layout.steps.empty()) return;
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {px(7), px(5)});
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
  const bool may_overflow = frame.own_method != nullptr || frame.layout.is_upright();
  begin_pane("##steps", frame.layout.steps, Pane::scrolling, may_overflow ? 0 : ImGuiWindowFlags_NoScrollbar);
  method_buttons(frame);
  ImGui::Dummy({1, px(3)});
  ImGui::PopStyleVar(2);
  frame.own_method != nullptr ? own_method_pane(frame, *frame.own_method) : step_list(frame);
  ImGui::End();
}

}  // namespace pickray
