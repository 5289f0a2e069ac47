// The row of tabs beside the camera view, and the panel that is chosen there.
#include <fmt/format.h>

#include <algorithm>

#include "ui/explore/panels/panels.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/panes.hpp"

namespace pickray {
namespace {

// As many tabs as fit, and a menu with the rest.
void panel_tabs(const Frame& frame) {
  const Rect& bar = frame.layout.panel_tabs;
  const Panel shown = frame.scene.view.shown_panel();
  begin_pane("##panel tabs", bar, Pane::bar);
  const auto color_of = [&](Panel panel) {
    if (panel == Panel::mistakes && frame.trace.right) return theme().wrong;
    return panel == shown ? theme().accent : theme().dim;
  };
  const float padding = px(6);
  float room = bar.size().x - px(14) - ImGui::GetFrameHeight() - button_width("Precision ▼");
  const auto* rest = panels.begin();
  for (; rest != panels.end(); ++rest) {
    room -= text_size(rest->title, fonts().text).x + 2 * padding;
    if (room <= 0) break;
    if (tab_button(std::string(rest->title).c_str(), rest->key == shown, color_of(rest->key), padding))
      frame.act(show_panel, rest->key);
    ImGui::SameLine(0, 0);
  }
  const bool among_rest =
      std::find_if(rest, panels.end(), [&](const auto& panel) { return panel.key == shown; }) != panels.end();
  const std::string more = fmt::format("{} ▼", among_rest ? choice_of(panels, shown).title : "More");
  if (rest != panels.end() &&
      tab_button(more.c_str(), among_rest, among_rest ? color_of(shown) : theme().dim, padding))
    ImGui::OpenPopup("more");
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {px(10), px(6)});
  if (ImGui::BeginPopup("more")) {
    for (; rest != panels.end(); ++rest) {
      if (menu_item(std::string(rest->title).c_str(), nullptr, rest->key == shown))
        frame.act(show_panel, rest->key);
    }
    ImGui::EndPopup();
  }
  ImGui::PopStyleVar();
  ImGui::SameLine(bar.size().x - px(6) - ImGui::GetFrameHeight());
  if (icon_button("Fill the window with this panel", Icon::fill, frame.scene.view.filling == Filling::figure))
    frame.act(toggle_filling, Filling::figure);
  ImGui::End();
}

void panel_contents(const Frame& frame, Panel panel) {
  switch (panel) {
    case Panel::hits:
      return hits_panel(frame);
    case Panel::camera:
      return camera_panel(frame);
    case Panel::objects:
      return objects_panel(frame);
    case Panel::diagrams:
      return;
    case Panel::compare:
      return compare_panel(frame);
    case Panel::precision:
      return precision_panel(frame);
    case Panel::depth:
      return depth_panel(frame);
    case Panel::terrain:
      return terrain_panel(frame);
    case Panel::mistakes:
      return mistakes_panel(frame);
    case Panel::code:
      return code_panel(frame);
  }
}

}  // namespace

void side_panel(const Frame& frame) {
  if (!frame.layout.panel_tabs.empty()) panel_tabs(frame);
  if (frame.layout.panel.empty()) return;
  const Panel panel = frame.scene.view.shown_panel();
  if (panel == Panel::diagrams) return figure_pane(frame);
  begin_pane(std::string(choice_of(panels, panel).id).c_str(), frame.layout.panel, Pane::scrolling);
  panel_contents(frame, panel);
  ImGui::End();
}

}  // namespace pickray
