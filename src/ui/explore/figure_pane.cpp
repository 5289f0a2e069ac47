#include "figures/figure.hpp"
#include "ui/kit/paint.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/panes.hpp"

namespace pickray {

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
  return holding;
}

void paint_terms(const Frame& frame, const Typeset& text, glm::vec2 at) {
  paint(text, at, frame.lit_term);
  for (const Typeset::TermArea& area : text.term_areas) {
    if (ImGui::IsWindowHovered(ImGuiHoveredFlags_AllowWhenBlockedByActiveItem) &&
        area.rect.contains(vec(ImGui::GetMousePos()) - at))
      frame.act(highlight_term, area.term);
  }
}

Typeset figure_widget(const Frame& frame, FigureId figure, const Rect& rect) {
  Canvas canvas(rect, frame.memory.handle_drag.charts(rect));
  draw_figure(figure, canvas, frame);
  paint(canvas, {.lit_term = frame.lit_term, .live_texture = frame.live_texture});
  handle_widget(frame, canvas);
  return canvas.title;
}

void figure_pane(const Frame& frame) {
  const Rect& pane = frame.layout.panel;
  const FigureId shown = chosen_figure(frame);
  const std::vector<FigureId> choices = figures_of(frame.scene.view.step, frame.query());
  const float strip = std::round(px(26));
  begin_pane("##figure", pane, Pane::clear);
  fill_rect(pane, theme().sky);
  const Typeset title = figure_widget(frame, shown, {{pane.min.x, pane.min.y + strip}, pane.max});
  if (choices.size() == 1 || !frame.trace.pick.ray()) {
    paint(title.within(pane.size().x - px(20)), pane.min + px(1) * glm::vec2(10, 19));
  } else {
    ImGui::SetCursorScreenPos(im(pane.min + px(4)));
    for (const FigureId choice : choices) {
      const Color ink = choice == shown && !title.runs.empty() ? title.runs.front().color : theme().dim;
      if (tab_button(std::string(info_of(choice).title).c_str(), choice == shown, ink, px(6)))
        frame.act(show_figure, choice);
      ImGui::SameLine(0, 0);
    }
  }
  ImGui::End();
}

}  // namespace pickray
