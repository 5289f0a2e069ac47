#include "figures/page/stage.hpp"

#include "figures/observer/camera_picture.hpp"
#include "figures/observer/parts.hpp"

namespace pickray {
namespace {

void draw_inset(Canvas& canvas, const Subject& subject, glm::dvec2 corner) {
  const Rect room = canvas.within(12, 12, 12, 12);
  const float share = style().by_touch && room.size().x < px(480) ? 0.46F : 0.33F;  // room for a finger
  const glm::vec2 size = Rect{{0, 0}, share * room.size()}.fitting({subject.setup().aspect(), 1}).size();
  const glm::vec2 low = room.min + glm::vec2(corner) * (room.size() - size);
  const Rect shown{low, low + size};
  draw_live_picture(canvas, subject, shown, "cursor");
  canvas.outline(shown, {theme().of(Space::view), 1.2F});
  canvas.obstacles.areas.push_back(shown);
  const auto probe = probe_point(subject);
  if (const auto seen = probe ? project(subject.setup(), *probe) : std::nullopt)
    canvas.ring(shown.at(fraction_from_cursor(subject.setup(), seen->cursor)), pen_of("probe"), 9);
}

}  // namespace

Staged stage_figure(const PageFigure& figure, const Subject& subject, const Layout& layout, const Rect& rect,
                    std::vector<Chart> held, const Glide& glide) {
  using enum PageFigure::Kind;
  const Rect under_title{{rect.min.x + px(6), std::min(rect.min.y + px(30), rect.max.y)}, rect.max - px(6)};
  const Rect area = figure.kind == flat ? under_title : figure.kind == camera ? layout.shown_viewport : rect;
  Staged staged{figure.kind, Canvas(area, std::move(held), figure.selection)};
  Canvas& canvas = staged.canvas;
  if (area.empty()) return staged;
  if (figure.kind == flat) draw_figure(figure.id, canvas, subject);
  if (figure.kind == camera) staged.view = camera_picture(canvas, subject, layout);
  if (figure.kind == observer)
    staged.view = observe(canvas, subject, layout.window.viewport_of(rect), glide).drawing;
  if (figure.title && !canvas.title_is_warning) canvas.title = set_note(*figure.title);
  if (!figure.inset) return staged;
  draw_inset(canvas, subject, *figure.inset);
  canvas.place_labels();
  return staged;
}

Canvas timeline_figure(const Subject& subject, const Rect& rect) {
  Canvas canvas(rect);
  const Chart chart = canvas.fit({{0, -1}, {timeline_end, 1}}, canvas.within(56, 4, 56, 24), false);
  canvas.line({chart(0, 0), chart(timeline_end, 0)}, {theme().rule, 3});
  for (std::size_t stop = 0; stop <= static_cast<std::size_t>(timeline_end); ++stop) {
    const Choice<Space>& space = observed_spaces.at(stop);
    const glm::vec2 at = chart(static_cast<double>(stop), 0);
    canvas.dot(at, {theme().of(space.key)}, 3.5F);
    canvas.label(
        space.id,
        {set_note(space.title, theme().of(space.key)), at + glm::vec2(0, px(5)), {0, 1}, Rank::vital, true});
  }
  canvas.handle({"timeline", chart(subject.scene.view.timeline(), 0), theme().text,
                 [chart](Actions& act, glm::vec2 to) {
                   const double wanted = chart.inverse(to).x;
                   act(pause_at, std::abs(wanted - std::round(wanted)) < 0.1 ? std::round(wanted) : wanted);
                 }});
  canvas.place_labels();
  return canvas;
}

}  // namespace pickray
