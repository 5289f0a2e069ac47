// A box as the overlap of three slabs, above the interval of s for which the ray is in each.
#include <fmt/format.h>

#include "explain/numbers.hpp"
#include "figures/calculations/parts.hpp"

namespace pickray {
namespace {

using Polygon = std::vector<glm::dvec2>;

// The part of a convex polygon where a linear function is not negative.
Polygon cut_polygon(const Polygon& polygon, const std::function<double(glm::dvec2)>& function) {
  Polygon kept;
  for (std::size_t i = 0; i < polygon.size(); ++i) {
    const glm::dvec2 from = polygon[i];
    const glm::dvec2 to = polygon[(i + 1) % polygon.size()];
    const double here = function(from);
    const double there = function(to);
    if (here >= 0) kept.push_back(from);
    if ((here >= 0) != (there >= 0)) kept.push_back(glm::mix(from, to, here / (here - there)));
  }
  return kept;
}

Polygon cut_to_slab(const Polygon& polygon, const RayView& view, int axis) {
  const auto coordinate = [&](glm::dvec2 point) {
    return (view.origin + point.x * view.along + point.y * view.across)[axis];
  };
  return cut_polygon(cut_polygon(polygon, [&](glm::dvec2 point) { return 1 - coordinate(point); }),
                     [&](glm::dvec2 point) { return 1 + coordinate(point); });
}

std::vector<glm::vec2> on_canvas(const Polygon& polygon, const Chart& chart) {
  std::vector<glm::vec2> corners;
  for (const glm::dvec2 point : polygon) corners.push_back(chart(point));
  return corners;
}

// A slab crosses the plane of the figure in a strip, so the three strips overlap in the box's cross-section.
void draw_strips(const CalculationFigure& figure, const RayView& view, const Rect& pane) {
  Canvas& canvas = figure.canvas;
  Polygon whole;
  for (const glm::vec2 corner : corners_of(pane)) whole.push_back(view.chart.inverse(corner));
  Polygon box = whole;
  for (int axis = 0; axis < 3; ++axis) {
    const Color color = pen_of(slab_ids.at(static_cast<std::size_t>(axis)).enter).color;
    const Polygon strip = cut_to_slab(whole, view, axis);
    if (strip.size() > 2) canvas.area(on_canvas(strip, view.chart), faded(color, 0.13));
    for (std::size_t i = 0; i < strip.size(); ++i) {
      const Segment side{view.chart(strip[i]), view.chart(strip[(i + 1) % strip.size()])};
      if (pane.inset(1).contains((side.from + side.to) / 2.0F))
        canvas.line({side.from, side.to}, {color, 1.1F});
    }
    box = cut_to_slab(box, view, axis);
  }
  std::vector<glm::vec2> outline = on_canvas(box, view.chart);
  if (outline.size() < 3) return;
  outline.push_back(outline.front());
  canvas.line(outline, {theme().text, 2.5F});
}

// A bar from one value of s to another. An end that is outside the pane gets no dot.
void draw_interval(const CalculationFigure& figure, const RayView& view, const Rect& row, SlabIds ends,
                   Color color) {
  Canvas& canvas = figure.canvas;
  const float level = row.max.y - px(7);
  const auto place = [&](std::string_view id) {
    return glm::vec2(view.chart(std::clamp(figure.number(id), -1e30, 1e30), 0).x, level);
  };
  canvas.line({{row.min.x, level}, {row.max.x, level}}, {theme().rule, 1});
  if (figure.number(ends.enter) > figure.number(ends.leave)) return;
  draw_inside(canvas, {place(ends.enter), place(ends.leave)}, row, {color, 7, 0, ends.enter});
  for (const std::string_view id : {ends.enter, ends.leave}) {
    if (row.contains(place(id))) canvas.dot(place(id), {color, 1, 0, id}, 3.9F);
  }
}

void draw_intervals(const CalculationFigure& figure, const RayView& view, const Rect& pane) {
  Canvas& canvas = figure.canvas;
  const auto row = [&](int index) {
    return Rect{pane.at({0, index / 4.0}), pane.at({1, (index + 1) / 4.0})};
  };
  const auto write_range = [&](int index, std::string_view name, SlabIds ends, Color color) {
    const double from = figure.number(ends.enter);
    const double to = figure.number(ends.leave);
    const FigureInput& input = figure.input;
    const bool asks_for_planes = input.is_asked(value_id::s_low) || input.is_asked(value_id::s_high);
    const bool is_hidden =
        input.is_asked(ends.enter) || input.is_asked(ends.leave) ||
        (asks_for_planes && (ends.enter == value_id::enter_x || ends.enter == value_id::s_enter));
    std::string range =
        from > to ? "none" : fmt::format("{} to {}", format_number(from, 2), format_number(to, 2));
    if (is_hidden) range = "?";
    const Typeset text = with_term(typeset_caption(fmt::format("{}: {}", name, range), color), ends.enter);
    canvas.text(text, {pane.min.x, row(index).max.y - px(13) - text.size().y});
    draw_interval(figure, view, row(index), ends, color);
  };
  for (int axis = 0; axis < 3; ++axis) {
    const SlabIds ends = slab_ids.at(static_cast<std::size_t>(axis));
    write_range(axis, fmt::format("{} slab", axis_name(axis)), ends, pen_of(ends.enter).color);
  }
  const bool overlaps = figure.number(value_id::s_enter) <= figure.number(value_id::s_leave);
  write_range(3, "overlap", {value_id::s_enter, value_id::s_leave}, overlaps ? theme().ray : theme().wrong);
}

}  // namespace

void draw_slabs(Canvas& canvas, const FigureInput& input) {
  const auto figure = begin_figure(FigureId::slabs, canvas, input);
  if (!figure) return;
  const auto [first, second] = stack_panes(figure->room, 0.6F);
  const Rect pane = name_pane(canvas, first, "The box and its three slabs, cut along the ray");
  const ObjectSet::Placed& placed = input.objects().placed(figure->object());
  const glm::dvec3 o = figure->vector(value_id::o);
  RayView view(o, figure->vector(value_id::d), -o,
               (placed.object_from_world * frustum_of(input.setup()).up).vec());
  const glm::dvec2 centre = view.flat(glm::dvec3(0));
  const double size = std::sqrt(3.0) / glm::length(view.along);  // from the centre to a corner
  view.chart = canvas.fit(
      {centre - size, centre + glm::dvec2(2.4 * size, size), {std::max(0.0, centre.x - 2.6 * size), 0}},
      with_margins(pane, 10, 14));

  draw_strips(*figure, view, pane);
  draw_level_ray(*figure, view, pane, value_id::o);
  draw_wrong_distance(*figure, view,
                      {value_id::s_low, value_id::s_high, value_id::s_enter, value_id::s_leave});
  const Rect rows = name_pane(canvas, second, "The values of s for which the ray is in each slab");
  draw_intervals(*figure, view, rows);
  const float leave_side = figure->number(value_id::s_enter) <= figure->number(value_id::s_leave) ? 1 : -1;
  const float away = centre.y < 0 ? -1 : 1;
  for (const auto& [id, side] :
       {std::pair{value_id::s_enter, -leave_side}, {value_id::s_leave, leave_side}}) {
    const glm::vec2 crossing = view.chart(figure->number(id), 0);
    if (!pane.contains(crossing)) continue;
    canvas.line({crossing, {crossing.x, pane.max.y}}, pen_of(id, 1, 3));
    canvas.line({{crossing.x, rows.min.y}, {crossing.x, rows.max.y}}, pen_of(id, 1, 3));
    canvas.dot(crossing, pen_of(id), 5.5F);
    canvas.label(id, {figure->named(id), crossing, {side, away}, Rank::vital});
  }
  canvas.label("box",
               {typeset_caption(input.objects()[figure->object()].short_name(), theme().of(Space::object)),
                view.chart(centre),
                {0, -away}});
  add_move_handle(*figure, "box", view.chart(centre),
                  [view, model = placed.world_from_object.matrix](glm::vec2 to) {
                    return glm::dvec3(model * glm::dvec4(view.step(glm::dvec3(0), to), 0));
                  });
}

}  // namespace pickray
