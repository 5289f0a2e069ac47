#include <algorithm>

#include "ui/explore/panels/panels.hpp"
#include "ui/fix/diagnose_panel.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/panes.hpp"

namespace pickray {
namespace {

void panel_tabs(const Frame& frame) {
  const Rect& bar = frame.layout.panel_tabs;
  const ViewState& view = frame.scene.view;
  begin_pane("##panel tabs", bar, Pane::bar);
  float titles = 0;
  for (const Choice<Panel>& panel : panels) titles += text_size(panel.title, fonts().text).x;
  const float spare = bar.size().x - px(16) - ImGui::GetFrameHeight() - titles;
  const float padding = std::clamp(spare / (2.0F * panels.size()), px(1.5F), px(10));
  if (spare < px(40)) {
    ImGui::SetNextItemWidth(px(160));
    if (const auto chosen = choose_from("##panel", panels, view.panel)) frame.act(show_panel, *chosen);
  } else {
    for (const Choice<Panel>& panel : panels) {
      const bool on = view.panel_open && view.panel == panel.key;
      const Color ink = panel.key == Panel::mistakes && frame.trace.right ? theme().wrong
                        : on                                              ? theme().accent
                                                                          : theme().text;
      if (tab_button(std::string(panel.title).c_str(), on, ink, padding)) frame.act(show_panel, panel.key);
      ImGui::SameLine(0, 0);
    }
  }
  ImGui::SameLine(bar.size().x - px(6) - ImGui::GetFrameHeight());
  if (icon_button("Hide or show this panel", view.panel_open ? Icon::fold : Icon::unfold))
    frame.act(toggle_panel);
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
      return diagrams_panel(frame);
    case Panel::compare:
      return compare_panel(frame);
    case Panel::depth:
      return depth_panel(frame);
    case Panel::terrain:
      return terrain_panel(frame);
    case Panel::mistakes:
      return mistakes_panel(frame);
    case Panel::diagnose:
      return diagnose_panel(frame);
    case Panel::code:
      return code_panel(frame);
  }
}

}  // namespace

void bottom_panel(const Frame& frame) {
  if (!frame.layout.panel_tabs.empty()) panel_tabs(frame);
  if (frame.layout.panel.empty()) return;
  const Panel panel = frame.scene.view.panel;
  begin_pane(std::string(choice_of(panels, panel).id).c_str(), frame.layout.panel, Pane::scrolling);
  panel_contents(frame, panel);
  ImGui::End();
}

}  // namespace pickray
