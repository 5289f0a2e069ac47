// The ten lines of code that build a ray. Those for the timeline's current space are highlighted.
#include <array>

#include "figures/page/page_figure.hpp"
#include "files/assets.hpp"
#include "files/text.hpp"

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

void draw_ten_lines(Canvas& canvas, const FigureInput& input) {
  using enum Space;
  constexpr std::array result_spaces{ndc, ndc, view, view, view, world, world, world, world, world};
  const Space reached = space_reached(input.scene.view.timeline());
  std::string_view rest = asset("code/ten_lines.hpp");
  rest.remove_prefix(rest.find("  const double x_ndc"));
  canvas.area(corners_of(canvas.rect), theme().panel);
  const Rect room = canvas.within(12, 5, 12, 5);
  const float height = room.size().y / result_spaces.size();
  Typeset rows;
  for (std::size_t i = 0; i < result_spaces.size(); ++i) {
    const Space space = result_spaces.at(i);
    const float top = height * static_cast<float>(i);
    const auto put = [&](std::string_view text, float left) {
      rows.put(typeset_text(text, theme().of(space), Face::mono, px(code_em)),
               {px(left), top + 0.75F * height});
    };
    if (space == reached) rows.plates.push_back({{{0, top}, {px(520), top + height}}, theme().chosen});
    if (space == reached) put("▶", 2);
    if (i == 0 || space != result_spaces.at(i - 1))
      put(std::ranges::find(observed_spaces, space, &Choice<Space>::key)->title, 16);
    put(replace_all(std::string(trimmed(take_line(rest))), "const ", ""), 68);
  }
  rows.width = px(520);
  canvas.text(rows.within(room.size().x), room.min);
}

}  // namespace pickray
