// The code of a lesson's page, in the place of its figure.
#include <fmt/ranges.h>

#include <utility>

#include "figures/page/blocks.hpp"
#include "ui/kit/paint.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/panes.hpp"

namespace pickray {

void page_listing(const Frame& frame, const Page& page) {
  const Rect& rect = frame.layout.figures[0];
  std::vector<std::string> lines;
  for (const Block& block : page.prose) {
    if (block.kind != Block::Kind::code) continue;
    if (!lines.empty()) lines.emplace_back();
    lines.insert(lines.end(), block.lines.begin(), block.lines.end());
  }
  if (rect.empty() || lines.empty()) return;
  ImGui::PushStyleColor(ImGuiCol_WindowBg, im(theme().backdrop));
  begin_pane("##listing", rect, Pane::scrolling);
  ImGui::PopStyleColor();
  follow_scroll_keys(frame);
  if (std::exchange(frame.memory.listing_page, frame.workspace.scenes_shown) != frame.workspace.scenes_shown)
    ImGui::SetScrollY(0);
  const glm::vec2 margin = px(1) * (frame.layout.is_narrow() ? glm::vec2(8, 8) : glm::vec2(26, 16));
  const glm::vec2 room = rect.size() - 2.0F * margin;
  Typeset code = typeset_code(lines, room.x, px(page_magnification * code_em));
  // A long listing is made smaller. If it would become hard to read it scrolls, except on a saved slide.
  const float least_scale =
      frame.workspace.printing ? 0 : std::min(1.0F, px(0.9F * code_em) / code.runs.front().em);
  code = code.within(code.width * std::max(least_scale, room.y / code.descent));
  const glm::vec2 corner = glm::round(
      rect.min + margin + glm::vec2(0, std::max(0.0F, (room.y - code.descent) / 2) - ImGui::GetScrollY()));
  paint(code, corner);
  ImGui::SetCursorScreenPos(im(corner));
  ImGui::Dummy({1, code.descent});
  if (!frame.workspace.printing) {
    ImGui::SetCursorScreenPos({rect.max.x - button_width("Copy") - px(18), rect.min.y + px(6)});
    if (push_button("Copy")) frame.act(copy_text, fmt::format("{}\n", fmt::join(lines, "\n")), "the code");
  }
  ImGui::End();
}

}  // namespace pickray
