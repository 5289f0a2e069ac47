// The dividers between Explore's panes, which can be dragged to resize them.
#include <array>

#include "ui/kit/widgets.hpp"
#include "ui/panes.hpp"

namespace pickray {

void dividers(const Frame& frame) {
  const Layout& layout = frame.layout;
  const glm::vec2 share =
      (vec(ImGui::GetMousePos()) - layout.content.min) / glm::max(layout.content.size(), 1.0F);
  const float views_share = std::max(layout.panel.max.x / std::max(layout.content.size().x, 1.0F), 0.01F);
  const std::array<float, 3> wanted{share.x / views_share, share.y, share.x};
  constexpr std::array ids{"##divider0", "##divider1", "##divider2"};
  for (std::size_t i = 0; i < ids.size(); ++i) {
    const Rect& rect = layout.dividers.at(i);
    if (rect.empty()) continue;
    begin_pane(ids.at(i), rect, Pane::clear);
    ImGui::InvisibleButton("grip", im(rect.size()));
    if (ImGui::IsItemHovered() || ImGui::IsItemActive()) {
      ImGui::SetMouseCursor(i == 1 ? ImGuiMouseCursor_ResizeNS : ImGuiMouseCursor_ResizeEW);
      fill_rect(rect, theme().accent);
    }
    if (ImGui::IsItemActive() && ImGui::IsMousePosValid()) {
      frame.act(move_divider, static_cast<int>(i), wanted.at(i));
    }
    ImGui::End();
  }
}

}  // namespace pickray
