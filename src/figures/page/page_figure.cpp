#include "figures/page/page_figure.hpp"

#include "figures/observer/camera_view.hpp"
#include "figures/observer/parts.hpp"
#include "scene/figure_info.hpp"

namespace pickray {
namespace {

void draw_inset(Canvas& canvas, const FigureInput& input, glm::dvec2 corner) {
  const Rect room = canvas.within(12, 12, 12, 12);
  const float share = style().by_touch && room.size().x < px(480) ? 0.46F : 0.33F;  // room for a finger
  const glm::vec2 size = Rect{{0, 0}, share * room.size()}.fitting({input.setup().aspect(), 1}).size();
  const glm::vec2 low = room.min + glm::vec2(corner) * (room.size() - size);
  const Rect shown{low, low + size};
  draw_camera_image(canvas, input, shown, "cursor");
  canvas.outline(shown, {theme().of(Space::view), 1.2F});
  canvas.obstacles.areas.push_back(shown);
  const auto probe = probe_point(input);
  if (const auto seen = probe ? project(input.setup(), *probe) : std::nullopt)
    canvas.ring(shown.at(fraction_from_cursor(input.setup(), seen->cursor)), pen_of(value_id::probe), 9);
}

}  // namespace

DrawnFigure draw_page_figure(const PageFigure& figure, const FigureInput& input, const Layout& layout,
                             const Rect& rect, std::vector<Chart> held, const ViewTransition& transition) {
  using enum PageFigure::Kind;
  const Rect under_title{{rect.min.x + px(6), std::min(rect.min.y + px(30), rect.max.y)}, rect.max - px(6)};
  Rect area = rect;
  // The figures of the calculations name their own panes, so they need no room for a title.
  if (figure.kind == flat)
    area = has_calculation(figure.id) && !figure.title ? rect.inset(px(6)) : under_title;
  if (figure.kind == camera) area = layout.shown_viewport;
  DrawnFigure drawn{figure.kind, Canvas(area, std::move(held), figure.selection)};
  Canvas& canvas = drawn.canvas;
  if (area.empty()) return drawn;
  if (figure.kind == flat) draw_figure(figure.id, canvas, input);
  if (figure.kind == code) draw_ten_lines(canvas, input);
  if (figure.kind == camera) drawn.view = draw_camera_view(canvas, input, layout);
  if (figure.kind == observer)
    drawn.view = draw_observer(canvas, input, layout.window.viewport_of(rect), transition).drawing;
  if (figure.title && !canvas.title_is_warning) canvas.title = typeset_caption(*figure.title);
  if (!figure.inset) return drawn;
  draw_inset(canvas, input, *figure.inset);
  canvas.place_labels();
  return drawn;
}

std::vector<Chart> charts_to_keep(std::vector<Chart> held, const PageFigure& figure,
                                  const DrawnFigure* last) {
  if (!held.empty() || last == nullptr || figure.inset) return held;
  const auto in_reach = [&](const Handle& handle) { return last->canvas.rect.contains(handle.at); };
  return std::ranges::all_of(last->canvas.handles, in_reach) ? last->canvas.charts : held;
}

Handle cursor_handle(const FigureInput& input, const Layout& layout) {
  return {"cursor", layout.place_of(input.query().cursor), theme().text,
          [query = input.query(), shown = layout.shown_viewport](Actions& act, glm::vec2 to) {
            act(place_cursor, query, glm::clamp(glm::dvec2((to - shown.min) / shown.size()), 0.0, 1.0));
          }};
}

float magnification_of(const Page& page, const Rect& rect) {
  const PageFigure& figure = page.figures.front();
  const bool is_dense = figure.kind == PageFigure::Kind::flat && info_of(figure.id).is_dense;
  return page.figures.size() == 1 && rect.size().x > px(480) && !is_dense ? page_magnification : 1;
}

Canvas timeline_figure(const FigureInput& input, const Rect& rect) {
  Canvas canvas(rect);
  const Chart chart = canvas.fit({{0, -1}, {timeline_end, 1}}, canvas.within(56, 4, 56, 24), false);
  canvas.line({chart(0, 0), chart(timeline_end, 0)}, {theme().rule, 3});
  for (std::size_t stop = 0; stop <= static_cast<std::size_t>(timeline_end); ++stop) {
    const Choice<Space>& space = observed_spaces.at(stop);
    const glm::vec2 at = chart(static_cast<double>(stop), 0);
    canvas.dot(at, {theme().of(space.key)}, 3.5F);
    canvas.label(space.id, {typeset_caption(space.title, theme().of(space.key)),
                            at + glm::vec2(0, px(5)),
                            {0, 1},
                            Rank::vital,
                            true});
  }
  canvas.handle(
      {"timeline", chart(input.scene.view.timeline(), 0), theme().text, [chart](Actions& act, glm::vec2 to) {
         const double wanted = chart.inverse(to).x;
         // It snaps, so that it is easy to stop exactly at a space. A few presses of an arrow key get it
         // free.
         const bool snaps = std::abs(to.x - chart(std::round(wanted), 0).x) < px(16);
         act(pause_at, snaps ? std::round(wanted) : wanted);
       }});
  canvas.place_labels();
  return canvas;
}

}  // namespace pickray
