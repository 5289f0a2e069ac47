// The ten lines of code that build a ray, shown as a figure on a lesson's page.
#include <array>

#include "files/assets.hpp"
#include "files/text.hpp"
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
    draw_digits(row(i), replace_all(std::string(trimmed(take_line(rest))), "const ", ""),
                theme().of(result_spaces.at(i)), rect.size().x - px(40));
  }
}

}  // namespace pickray
