#include <array>

#include "files/assets.hpp"
#include "files/text.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/panes.hpp"

namespace pickray {

void code_listing(const Frame& frame, const Rect& rect) {
  using enum Space;
  constexpr std::array result_spaces{ndc, ndc, view, view, view, world, world, world, world, world};
  const double timeline = frame.scene.view.timeline();
  const Space reached = timeline >= timeline_end ? window
                        : timeline >= 3          ? ndc
                        : timeline >= 1          ? view
                                                 : world;
  std::string_view rest = asset("code/ten_lines.hpp");
  rest.remove_prefix(rest.find("  const double x_ndc"));
  fill_rect(rect, theme().panel);
  const float height = (rect.size().y - px(10)) / result_spaces.size();
  glm::vec2 at = rect.min + px(1) * glm::vec2(24, 5);
  for (const Space space : result_spaces) {
    if (space == reached)
      fill_rect({{rect.min.x + px(12), at.y}, {rect.max.x - px(12), at.y + height}}, theme().chosen);
    draw_digits(at, replace_all(std::string(trimmed(take_line(rest))), "const ", ""), theme().of(space),
                rect.size().x - px(40));
    at.y += height;
  }
}

}  // namespace pickray
