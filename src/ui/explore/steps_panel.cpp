#include <fmt/format.h>

#include <algorithm>
#include <functional>
#include <utility>

#include "ui/explore/step_body.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/panes.hpp"

namespace pickray {
namespace {

float heading_height() {
  return std::round(px(24));
}

bool is_secret(const Frame& frame, const Step& step) {
  return frame.hidden_from && step.id >= *frame.hidden_from;
}

// Every heading is shown, with its result. The room that is left goes to the chosen step first.
std::vector<StepBody> fit_bodies(const Frame& frame, glm::vec2 room) {
  const std::vector<Step>& steps = frame.steps;
  std::vector<StepBody> bodies;
  bodies.reserve(steps.size());
  for (const Step& step : steps) bodies.emplace_back(step, Depth::heading, false, room.x);
  float left =
      frame.workspace.all_steps ? 1e9F : room.y - static_cast<float>(steps.size()) * heading_height();

  const auto open = [&](Depth depth, auto wanted, bool even_without_room = false) {
    using enum StepId;
    for (const StepId id : {ndc, view, world, direction, framebuffer, viewport, round_trip, window}) {
      const auto step = std::ranges::find(steps, id, &Step::id);
      if (step == steps.end() || !wanted(*step)) continue;
      StepBody& body = bodies.at(static_cast<std::size_t>(step - steps.begin()));
      StepBody larger(*step, depth, is_secret(frame, *step), room.x);
      const float extra = larger.height() - body.height();
      if (extra <= 0 || (extra > left && !even_without_room)) continue;
      left -= extra;
      body = std::move(larger);
    }
  };
  const auto chosen = [&](const Step& step) { return step.id == frame.scene.view.step; };
  const auto any = [](const Step&) { return true; };
  open(Depth::faults, std::mem_fn(&Step::faulty), true);
  if (frame.scene.view.step_in_full) open(Depth::all_lines, chosen, true);
  open(Depth::key_lines, std::mem_fn(&Step::faulty));
  open(Depth::key_lines, chosen);
  open(Depth::all_lines, chosen);
  open(Depth::key_lines, any);
  open(Depth::explained, chosen);
  open(Depth::all_lines, any);
  open(Depth::explained, any);
  return bodies;
}

void draw_heading(const Frame& frame, const Step& step, const Rect& row) {
  const Color color = step.faulty() ? theme().wrong : theme().of(step.space);
  const float middle = row.centre().y;
  draw_badge({row.min.x + px(13), middle},
             step.faulty() ? "✗" : std::to_string(static_cast<int>(step.id) + 1), color);
  draw_text({row.min.x + px(27), middle}, step.title, color, fonts().bold, {0, 0.5F});

  const std::string result = is_secret(frame, step) ? "?" : step.result_text({3, true});
  const float room = row.size().x - px(40) - text_size(step.title, fonts().bold).x;
  draw_formula(
      {row.max.x - px(6) - std::min(formula_width(result), room), middle - size_of(fonts().mono) / 2}, result,
      theme().text, room);
}

void step_row(const Frame& frame, const Step& step, const StepBody& body) {
  const glm::vec2 corner = vec(ImGui::GetCursorScreenPos());
  const float width = std::max(1.0F, ImGui::GetContentRegionAvail().x);
  const Rect whole{corner, corner + glm::vec2(width, heading_height() + std::round(body.height()))};
  ImGui::PushID(static_cast<int>(step.id));
  if (ImGui::InvisibleButton("step", im(whole.size()))) frame.act(show_step, step.id, step.space);
  ImGui::PopID();
  if (ImGui::IsItemHovered()) frame.act(hover_step, step.id);

  const Rect heading{corner + glm::vec2(0, 1), {whole.max.x, corner.y + heading_height() - 1}};
  const bool chosen = frame.scene.view.step == step.id;
  fill_rect(heading,
            chosen                   ? theme().chosen
            : ImGui::IsItemHovered() ? theme().hovered
                                     : theme().control,
            px(4));
  draw_heading(frame, step, heading);
  body.draw(corner + glm::vec2(px(6), heading_height() + px(2)));
}

StepId step_to_keep_in_sight(const Frame& frame) {
  if (frame.scene.view.step_in_full) return frame.scene.view.step;
  const auto faulty = std::find_if(frame.steps.rbegin(), frame.steps.rend(), std::mem_fn(&Step::faulty));
  return faulty == frame.steps.rend() ? StepId::window : faulty->id;
}

void cursor_field(const Frame& frame) {
  glm::dvec2 cursor = frame.query().cursor;
  ImGui::SetNextItemWidth(px(128));
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {0, ImGui::GetStyle().FramePadding.y});
  if (drag_numbers("##cursor", &cursor.x, 2, 0.5, {-1e6, 1e6}, "%.1f"))
    frame.act(pin_cursor_at, frame.query(), cursor);
  ImGui::PopStyleVar();
  hint("The cursor. Drag, double-click to type, or nudge it with the arrow keys. That pins the ray.");
}

void steps_bar(const Frame& frame, const Rect& bar) {
  begin_pane("##steps bar", bar, Pane::bar);
  ImGui::AlignTextToFramePadding();
  label("Steps", theme().text, fonts().bold);
  ImGui::SameLine(bar.size().x - px(6 + 128 + 14) - button_width("Show all") -
                  text_size("cursor", fonts().text).x);
  label("cursor", theme().dim);
  ImGui::SameLine();
  cursor_field(frame);
  ImGui::SameLine();
  if (toggle_button("Show all", frame.workspace.all_steps)) frame.act(toggle_all_steps);
  hint("Opens every step in full, to scroll through. A click on one step opens just that.");
  ImGui::End();
}

}  // namespace

void steps_panel(const Frame& frame) {
  frame.act(hover_step, std::nullopt);
  Rect rect = frame.layout.steps;
  if (rect.empty()) return;
  steps_bar(frame, {rect.min, {rect.max.x, rect.min.y + std::round(px(31))}});
  rect.min.y += std::round(px(31));

  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {px(6), 0});
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
  begin_pane("##steps", rect, Pane::scrolling);
  if (!frame.workspace.lesson) {
    paragraph(info_of(frame.query().recipe.method).when_to_use, theme().dim);
    ImGui::Dummy({1, px(3)});
  }
  const std::string_view why = why_no_ray(frame.trace);
  glm::vec2 room = vec(ImGui::GetContentRegionAvail());
  if (!why.empty()) room.y -= text_size(why, fonts().text, room.x).y;
  const std::vector<StepBody> bodies = fit_bodies(frame, room - glm::vec2(px(10), px(4)));
  const StepId in_sight = step_to_keep_in_sight(frame);
  const std::tuple scrolled_for{frame.workspace.scenes_shown, in_sight, rect.size().y};
  const bool scroll = std::exchange(frame.memory.steps_scrolled_for, scrolled_for) != scrolled_for;
  for (std::size_t i = 0; i < bodies.size(); ++i) {
    const float top = ImGui::GetCursorPosY();
    step_row(frame, frame.steps[i], bodies[i]);
    const float overhang = ImGui::GetCursorPosY() - rect.size().y;
    if (scroll && frame.steps[i].id == in_sight) ImGui::SetScrollY(std::clamp(overhang, 0.0F, top));
  }
  if (!why.empty()) paragraph(why, theme().wrong);
  ImGui::End();
  ImGui::PopStyleVar(2);
}

}  // namespace pickray
