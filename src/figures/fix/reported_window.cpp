// Draws the report's window, and where each click really picks.
#include <fmt/format.h>

#include "figures/common.hpp"
#include "figures/fix/report_figures.hpp"
#include "figures/fix/shape_outline.hpp"

namespace pickray {
namespace {

void draw_click(Canvas& canvas, const Chart& chart, const ClickResult& click, bool is_trusted) {
  const glm::vec2 from = chart(click.cursor.x, -click.cursor.y);
  if (!canvas.rect.contains(from)) return;
  if (click.is_correct && !click.picks_wrongly) {
    canvas.ring(from, {is_trusted ? theme().good : theme().dim, 2}, 9);
  } else if (click.is_correct || !click.picked_cursor) {
    for (const glm::vec2 arm : {px(9) * glm::vec2(1, 1), px(9) * glm::vec2(1, -1)})
      canvas.line({from - arm, from + arm}, {theme().wrong, 2.5F});
  } else {
    // An arrow that leaves the figure is cut short, and is dashed to show that.
    const Rect room = canvas.rect.inset(px(3));
    const glm::vec2 way = chart(click.picked_cursor->x, -click.picked_cursor->y) - from;
    const auto part =
        clip_to({{room.min, -1}, {room.max, 1}}, {from, 0}, {way, 0}, {0, 1}).value_or(Interval{0, 0});
    const glm::vec2 to = from + static_cast<float>(part.max) * way;
    const bool has_room_for_arrowhead = glm::distance(from, to) > px(12);
    if (has_room_for_arrowhead) {
      canvas.ray(from, to, {theme().wrong, 2.5F, part.max < 1 ? 6.0F : 0});
    } else {
      canvas.ring(to, {theme().wrong, 2.5F}, 8);
    }
  }
  canvas.dot(from, {theme().text}, 4.5F);
}

// The objects, where the report's own matrices put them.
void draw_reported_objects(Canvas& canvas, const Chart& chart, const Rect& view, const Diagnosis& diagnosis) {
  constexpr std::size_t most_objects = 12;  // more would hide one another
  const ReportedCamera& camera = diagnosis.camera;
  const auto place_of = [&](glm::dvec3 point) {
    const glm::dvec4 clip = camera.matrices.projection * camera.matrices.view * glm::dvec4(point, 1);
    const glm::dvec2 cursor = camera.cursor_of(glm::dvec2(clip) / clip.w);
    return clip.w > 0 ? glm::clamp(chart(cursor.x, -cursor.y), view.min, view.max) : glm::vec2(NAN);
  };
  for (const auto& object :
       std::span(diagnosis.objects).last(std::min(most_objects, diagnosis.objects.size()))) {
    if (std::holds_alternative<PlaneShape>(object->shape)) continue;  // it has no outline
    draw_outline(canvas, outline_of(object->shape, object->model, {}), place_of,
                 {theme().of(Space::world), 1.2F});
  }
}

}  // namespace

void draw_reported_window(Canvas& canvas, const Diagnosis& diagnosis) {
  const ReportedCamera& camera = diagnosis.camera;
  const Chart chart =
      canvas.fit({{0, 0}, {camera.window.x, -camera.window.y}}, canvas.within(14, 28, 14, 14));
  const auto box = [&](glm::dvec2 corner, glm::dvec2 size) {
    const auto inside = [&](glm::dvec2 p) {
      return glm::clamp(chart(p.x, -p.y), canvas.rect.min, canvas.rect.max);
    };
    return Rect{inside(corner), inside(corner + size)};
  };
  const Rect window = box({0, 0}, camera.window);
  const Rect view = box(camera.viewport_corner, camera.viewport_size);
  canvas.area(corners_of(window), theme().control);
  canvas.area(corners_of(view), theme().chosen);
  canvas.outline(window, {theme().of(Space::window), 1.5F});
  canvas.label("window", {typeset_caption(fmt::format("window {:g}×{:g}", camera.window.x, camera.window.y),
                                          theme().of(Space::window)),
                          window.at({0.2, 0}),
                          {0, -1},
                          Rank::vital});
  if (camera.viewport_size != camera.window) {
    canvas.outline(view, {theme().of(Space::viewport), 1.5F});
    canvas.label(
        "view",
        {typeset_caption(fmt::format("viewport {:g}×{:g}", camera.viewport_size.x, camera.viewport_size.y),
                         theme().of(Space::viewport)),
         {view.at({0.2, 1}), view.at({0.8, 1})},
         {0, 1}});
  }
  draw_reported_objects(canvas, chart, view, diagnosis);
  const bool is_trusted = diagnosis.description.kind != FaultKind::inconsistent;
  for (const ClickResult& click : diagnosis.clicks) draw_click(canvas, chart, click, is_trusted);
  if (const auto& next = diagnosis.suggested_cursor) {
    const glm::dvec2 cursor = camera.flip_if_from_bottom(*next);
    canvas.ring(chart(cursor.x, -cursor.y), {theme().accent, 2}, 10);
    canvas.label("next_click", {typeset_caption("click here next", theme().accent),
                                chart(cursor.x, -cursor.y),
                                {-1, 1},
                                Rank::vital});
  }
  canvas.place_labels();

  const auto any = [&](auto has) { return std::ranges::any_of(diagnosis.clicks, has); };
  const bool lost = any([](const ClickResult& click) { return !click.is_correct && !click.picked_cursor; });
  const bool wrong = any([](const ClickResult& click) { return !click.is_correct && click.picked_cursor; });
  canvas.title = typeset_caption(lost          ? "A cross marks a ray that never enters the viewport"
                                 : wrong       ? "Arrows show where each ray really goes"
                                 : !is_trusted ? "Your clicks, with the report's own size and matrices"
                                 : any([](const ClickResult& click) { return click.picks_wrongly; })
                                     ? "A cross marks a click that picks the wrong thing"
                                     : "A ring marks a click whose ray is correct");
}

}  // namespace pickray
