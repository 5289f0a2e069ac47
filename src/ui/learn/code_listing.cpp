// Code as the figure of a lesson's page: the page's own listing, or the ten lines that build a ray.
#include <fmt/ranges.h>

#include <array>
#include <utility>

#include "figures/page/blocks.hpp"
#include "files/assets.hpp"
#include "files/text.hpp"
#include "ui/kit/paint.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/panes.hpp"

namespace pickray {

namespace {

// The timeline's stops are world (0), view (1), clip (2), NDC (3) and window. No line of the code gives a
// result in clip space.
Space space_reached(double timeline) {
  if (timeline >= timeline_end) return Space::window;
  if (timeline >= 3) return Space::ndc;
  return timeline >= 1 ? Space::view : Space::world;
}

}  // namespace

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
    if (ImGui::Button("Copy")) frame.act(copy_text, fmt::format("{}\n", fmt::join(lines, "\n")), "the code");
  }
  ImGui::End();
}

void code_listing(const Frame& frame, const Rect& rect) {
  using enum Space;
  constexpr std::array result_spaces{ndc, ndc, view, view, view, world, world, world, world, world};
  const double timeline = frame.scene.view.timeline();
  const Space reached = space_reached(timeline);
  std::string_view rest = asset("code/ten_lines.hpp");
  rest.remove_prefix(rest.find("  const double x_ndc"));
  fill_rect(rect, theme().panel);
  const float height = (rect.size().y - px(10)) / result_spaces.size();
  const glm::vec2 corner = rect.min + px(1) * glm::vec2(24, 5);
  const auto row = [&](std::size_t index) {
    return corner + glm::vec2(0, height * static_cast<float>(index));
  };
  // The highlights are drawn before any text, because an underscore reaches into the row below.
  for (std::size_t i = 0; i < result_spaces.size(); ++i) {
    if (result_spaces.at(i) == reached)
      fill_rect({row(i) + px(1) * glm::vec2(-12, 1), {rect.max.x - px(12), row(i + 1).y + px(1)}},
                theme().chosen);
  }
  for (std::size_t i = 0; i < result_spaces.size(); ++i) {
    const Space space = result_spaces.at(i);
    const float name_width = px(52);
    if (i == 0 || space != result_spaces.at(i - 1))
      draw_digits(row(i), std::ranges::find(observed_spaces, space, &Choice<Space>::key)->title,
                  theme().of(space));
    draw_digits(row(i) + glm::vec2(name_width, 0),
                replace_all(std::string(trimmed(take_line(rest))), "const ", ""), theme().of(space),
                rect.size().x - px(40) - name_width);
  }
}

}  // namespace pickray
