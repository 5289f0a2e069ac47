#include "figures/figure.hpp"
#include "figures/page/description.hpp"
#include "ui/kit/paint.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/panes.hpp"

namespace pickray {
namespace {

// A tab for each figure of the open step, in as many rows as they need. Returns the bottom of the last row.
float figure_tabs(const Frame& frame, FigureId shown) {
  const Rect& pane = frame.layout.panel;
  const float padding = px(pane.size().x < px(380) ? 3 : 6);
  glm::vec2 corner = pane.min + px(4);
  for (const FigureId choice : figures_of(frame.scene.view.step, frame.query())) {
    const std::string title(info_of(choice).title);
    const float width = text_size(title, fonts().text).x + 2 * padding;
    if (corner.x + width > pane.max.x)
      corner = {pane.min.x + px(4), corner.y + ImGui::GetFrameHeight() + px(2)};
    ImGui::SetCursorScreenPos(im(corner));
    if (tab_button(title.c_str(), choice == shown, choice == shown ? theme().accent : theme().dim, padding)) {
      frame.act(show_figure, choice);
      aim_at_subject_of(frame, choice);
    }
    corner.x += width;
  }
  return std::round(corner.y + ImGui::GetFrameHeight() + px(1));
}

}  // namespace

bool handle_widget(const Frame& frame, const Canvas& canvas, ImGuiButtonFlags buttons) {
  HandleDrag& grip = frame.memory.handle_drag;
  ImGui::SetCursorScreenPos(im(canvas.rect.min));
  ImGui::InvisibleButton("figure", im(glm::max(canvas.rect.size(), 1.0F)), buttons);
  const glm::vec2 mouse = vec(ImGui::GetMousePos());
  if (ImGui::IsItemActivated() && ImGui::IsMouseDown(0)) grip.press(canvas, mouse);
  if (ImGui::IsItemActive() && ImGui::IsMousePosValid()) grip.move(canvas, mouse, frame.act);
  const bool holding = ImGui::IsItemActive() && !grip.term().empty();
  const bool pointing = ImGui::IsItemHovered() && !ImGui::IsItemActive();
  if (holding || pointing)
    frame.act(highlight_term, holding ? std::string(grip.term()) : canvas.term_at(mouse));
  if (holding || (pointing && canvas.handle_at(mouse) != nullptr))
    ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
  for (const Handle& handle : canvas.handles) handle_stop(frame, handle);
  return holding;
}

bool handle_stop(const Frame& frame, const Handle& handle) {
  const auto keys =
      movable_stop({handle.at - px(13), handle.at + px(13)}, name_of(handle) + ", which the arrow keys move");
  if (keys && keys->steps != glm::vec2(0)) frame.memory.handle_drag.nudge(handle, keys->steps, frame.act);
  return keys && keys->pressed;
}

void put_handle_on_click(const Frame& frame, const Canvas& canvas) {
  const glm::vec2 mouse = vec(ImGui::GetMousePos());
  const bool is_click = ImGui::IsItemDeactivated() && ImGui::IsItemHovered() &&
                        glm::distance(mouse, vec(ImGui::GetIO().MouseClickedPos[0])) < px(4);
  if (is_click && !canvas.handles.empty() && canvas.handle_at(mouse) == nullptr)
    canvas.handles.front().drag(frame.act, mouse);
}

void paint_terms(const Frame& frame, const Typeset& text, glm::vec2 at) {
  paint(text, at, frame.lit_term);
  for (const Typeset::TermArea& area : text.term_areas) {
    if (ImGui::IsWindowHovered(ImGuiHoveredFlags_AllowWhenBlockedByActiveItem) &&
        area.rect.contains(vec(ImGui::GetMousePos()) - at))
      frame.act(highlight_term, area.term);
  }
}

void aim_at_subject_of(const Frame& frame, FigureId figure) {
  const auto calculation = frame.calculation(figure);
  if (calculation && calculation->is_miss && calculation->object)
    frame.act(point_cursor_at_object, frame.query(), *calculation->object);
}

void figure_pane(const Frame& frame) {
  const Rect& pane = frame.layout.panel;
  const FigureId shown = chosen_figure(frame.scene);
  begin_pane("##figure", pane, Pane::clear);
  fill_rect(pane, theme().sky);
  const float top = figure_tabs(frame, shown);
  const Rect rect{{pane.min.x, top}, pane.max};
  Canvas canvas(rect, frame.memory.handle_drag.charts(rect));
  draw_figure(shown, canvas, frame);
  paint(canvas, {.lit_term = frame.lit_term, .live_texture = frame.live_texture});
  handle_widget(frame, canvas);
  // The tabs name a small figure, but a tall one has room for its title too.
  if (info_of(shown).size == FigureInfo::Size::tall || canvas.title_is_warning)
    paint(canvas.title.within(pane.size().x - px(20)), rect.min + px(1) * glm::vec2(10, 19));
  ImGui::End();
}

}  // namespace pickray
