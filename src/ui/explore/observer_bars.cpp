#include "ui/explore/observer_view.hpp"
#include "ui/kit/paint.hpp"
#include "ui/kit/widgets.hpp"

namespace pickray {
namespace {

void space_tabs(const Frame& frame, const Typeset& caption) {
  const Rect& bar = frame.layout.observer_bar;
  begin_pane("##observer bar", bar, Pane::bar);
  if (bar.size().x > px(455)) {
    ImGui::AlignTextToFramePadding();
    label("Observer", theme().text, fonts().bold);
    ImGui::SameLine();
  }
  const ViewState& view = frame.scene.view;
  for (const Choice<Space>& space : observed_spaces) {
    const bool on = view.space == space.key && view.morph == 0;
    if (tab_button(std::string(space.title).c_str(), on, theme().of(space.key),
                   px(bar.size().x > px(380) ? 6 : 4))) {
      if (space.key != Space::object)
        frame.act(scrub_to, static_cast<double>(&space - observed_spaces.data()));
      frame.act(show_space, space.key);
    }
    ImGui::SameLine(0, 0);
  }
  const float end = bar.max.x - px(16) - ImGui::GetFrameHeight();
  const float room = end - ImGui::GetCursorScreenPos().x - px(10);
  const Typeset fitted = caption.within(room);
  if (room > 0.8F * caption.width) paint(fitted, {end - fitted.width, bar.centre().y + px(5)});
  ImGui::SameLine(bar.size().x - px(6) - ImGui::GetFrameHeight());
  if (icon_button("Fill the window with this view", Icon::fill, view.filling == Filling::observer)) {
    frame.act(toggle_filling, Filling::observer);
  }
  ImGui::End();
}

void timeline_track(const Frame& frame, float width) {
  ImGui::InvisibleButton("track", {std::max(width, px(30)), ImGui::GetFrameHeight()});
  const float y = (ImGui::GetItemRectMin().y + ImGui::GetItemRectMax().y) / 2;
  const glm::vec2 start{ImGui::GetItemRectMin().x + px(9), y};
  const glm::vec2 end{ImGui::GetItemRectMax().x - px(9), y};
  const auto at = [&](double timeline) {
    return glm::mix(start, end, static_cast<float>(timeline / timeline_end));
  };
  if (ImGui::IsItemActive() && ImGui::IsMousePosValid()) {
    const double wanted = timeline_end * (ImGui::GetMousePos().x - start.x) / (end.x - start.x);
    constexpr double snap = 0.06;  // so that it is easy to stop exactly at a space
    frame.act(pause_at, std::abs(wanted - std::round(wanted)) < snap ? std::round(wanted) : wanted);
  }
  hint("Drag to morph one space into the next: World, View, Clip, NDC, Window");
  draw_line(start, end, theme().rule, px(3));
  for (std::size_t stop = 0; stop <= static_cast<std::size_t>(timeline_end); ++stop) {
    draw_dot(at(static_cast<double>(stop)), px(4.5F), theme().of(observed_spaces.at(stop).key));
  }
  if (frame.scene.view.space != Space::object)
    draw_ring(at(frame.scene.view.timeline()), px(8), theme().text, px(2));
}

void timeline_bar(const Frame& frame) {
  const Workspace& workspace = frame.workspace;
  begin_pane("##timeline", frame.layout.timeline, Pane::bar);
  const auto play_button = [&](const char* tooltip, Icon icon, int direction) {
    const bool on = workspace.playback.direction == direction;
    if (icon_button(tooltip, on ? Icon::pause : icon, on)) frame.act(toggle_play, direction);
    ImGui::SameLine(0, px(2));
  };
  const auto step_button = [&](const char* tooltip, Icon icon, int direction) {
    if (icon_button(tooltip, icon)) frame.act(step_timeline, direction, frame.setup());
    ImGui::SameLine(0, px(2));
  };
  step_button("Go back one stage", Icon::step_back, -1);
  play_button("Play backward, from window space to world space, as picking does", Icon::play_back, -1);
  play_button("Play forward, from world space to window space, as rendering does", Icon::play, +1);
  step_button("Go forward one stage", Icon::step, +1);

  timeline_track(frame,
                 ImGui::GetContentRegionAvail().x - button_width("Fan") - ImGui::GetFrameHeight() - px(6));
  ImGui::SameLine(0, px(4));
  if (quiet_button("Fan", frame.scene.view.ray_fan))
    frame.act(show_extra, Extra::ray_fan, !frame.scene.view.ray_fan);
  hint("Show the rays through a grid of pixels");
  ImGui::SameLine(0, px(2));
  if (icon_button("Fit the frustum into the view again", Icon::frame)) frame.act(reframe);
  ImGui::End();
}

}  // namespace

void observer_bars(const Frame& frame, const Typeset& caption) {
  space_tabs(frame, caption);
  timeline_bar(frame);
}

}  // namespace pickray
