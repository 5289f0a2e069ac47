#include "ui/actions.hpp"
#include "ui/views/observer_view.hpp"
#include "ui/widgets.hpp"

namespace pickray {
namespace {

void space_tabs(const Frame& frame) {
  Workspace& workspace = frame.workspace;
  const Rect& bar = frame.layout.observer_bar;
  begin_pane("##observer bar", bar, Pane::bar);
  if (bar.size().x > px(455)) {
    ImGui::AlignTextToFramePadding();
    label("Observer", theme().text, skin().bold);
    ImGui::SameLine();
  }
  const ViewState& view = workspace.view();
  for (const Choice<Space>& space : observed_spaces) {
    const bool on = view.space == space.key && view.morph == 0;
    if (tab_button(std::string(space.title).c_str(), on, theme().of(space.key),
                   px(bar.size().x > px(380) ? 6 : 4))) {
      if (space.key != Space::object)
        scrub_to(workspace, static_cast<double>(&space - observed_spaces.data()));
      show_space(workspace, space.key);
    }
    ImGui::SameLine(0, 0);
  }
  ImGui::SameLine(bar.size().x - px(6) - ImGui::GetFrameHeight());
  if (icon_button("Fill the window with this view", Icon::fill, view.filling == Filling::observer)) {
    toggle_filling(workspace, Filling::observer);
  }
  ImGui::End();
}

void timeline_track(Workspace& workspace, float width) {
  ImGui::InvisibleButton("track", {std::max(width, px(30)), ImGui::GetFrameHeight()});
  const float y = (ImGui::GetItemRectMin().y + ImGui::GetItemRectMax().y) / 2;
  const glm::vec2 start{ImGui::GetItemRectMin().x + px(9), y};
  const glm::vec2 end{ImGui::GetItemRectMax().x - px(9), y};
  const auto at = [&](double timeline) {
    return glm::mix(start, end, static_cast<float>(timeline / timeline_end));
  };
  if (ImGui::IsItemActive() && ImGui::IsMousePosValid()) {
    const double wanted = timeline_end * (ImGui::GetMousePos().x - start.x) / (end.x - start.x);
    workspace.playing = 0;
    scrub_to(workspace, std::abs(wanted - std::round(wanted)) < 0.06 ? std::round(wanted) : wanted);
  }
  hint("Drag to turn one space into the next: World, View, Clip, NDC, Window");
  draw_line(start, end, theme().rule, px(3));
  for (std::size_t stop = 0; stop <= static_cast<std::size_t>(timeline_end); ++stop) {
    draw_dot(at(static_cast<double>(stop)), px(4.5F), theme().of(observed_spaces.at(stop).key));
  }
  if (workspace.view().space != Space::object)
    draw_ring(at(workspace.view().timeline()), px(8), theme().text, px(2));
}

void timeline_bar(const Frame& frame) {
  Workspace& workspace = frame.workspace;
  begin_pane("##timeline", frame.layout.timeline, Pane::bar);
  const auto play_button = [&](const char* tooltip, Icon icon, int direction) {
    const bool on = workspace.playing == direction;
    if (icon_button(tooltip, on ? Icon::pause : icon, on)) toggle_play(workspace, direction);
    ImGui::SameLine(0, px(2));
  };
  const auto step_button = [&](const char* tooltip, Icon icon, int direction) {
    if (icon_button(tooltip, icon)) step_timeline(workspace, direction, frame.setup());
    ImGui::SameLine(0, px(2));
  };
  step_button("One stage back", Icon::step_back, -1);
  play_button("Play backward, from window to world: the way that picking goes", Icon::play_back, -1);
  play_button("Play forward, from world to window: the way that drawing goes", Icon::play, +1);
  step_button("One stage on", Icon::step, +1);

  timeline_track(workspace,
                 ImGui::GetContentRegionAvail().x - button_width("Fan") - ImGui::GetFrameHeight() - px(6));
  ImGui::SameLine(0, px(4));
  if (toggle_button("Fan", workspace.view().ray_fan)) workspace.view().ray_fan = !workspace.view().ray_fan;
  hint("Rays through a grid of pixels");
  ImGui::SameLine(0, px(2));
  if (icon_button("Frame the frustum again", Icon::frame)) reframe(workspace);
  ImGui::End();
}

}  // namespace

void observer_bars(const Frame& frame) {
  space_tabs(frame);
  timeline_bar(frame);
}

}  // namespace pickray
