#include "figures/calculations/parts.hpp"

#include "figures/hit/section.hpp"
#include "figures/kit/prose.hpp"

namespace pickray {

std::optional<CalculationFigure> begin_figure(FigureId figure, Canvas& canvas, const FigureInput& input) {
  std::optional<Calculation> found = input.calculation(figure);
  if (!found) return std::nullopt;
  const Calculation& calculation = *found;
  canvas.labels_cover_lines = true;
  const Rect room = canvas.within(10, 4, 10, 6);
  if (!canvas.shows("outcome") && !calculation.is_empty())
    return CalculationFigure{canvas, input, std::move(*found), room};
  const Color color = calculation.is_miss ? theme().wrong : theme().text;
  const std::string_view outcome =
      input.asked.empty() ? std::string_view(calculation.outcome) : "";  // it may hold the answer
  const Rect text = canvas.text(typeset_prose(outcome, color, room.size().x, px(text_em), false), room.min);
  // Room is kept for the longest outcomes, so that the figure stays still when the words change.
  float kept = px(24);
  if (room.size().x < px(760)) kept = px(42);
  if (room.size().x < px(380)) kept = px(60);
  const float top = std::max(text.max.y, room.min.y + kept) + px(4);
  if (calculation.is_empty()) return std::nullopt;
  return CalculationFigure{
      canvas, input, std::move(*found), {{room.min.x, top}, {room.max.x, std::max(room.max.y, top + 2)}}};
}

std::array<Rect, 2> stack_panes(const Rect& room, float share) {
  const float middle = room.at({0, share}).y;
  return {{{room.min, {room.max.x, middle}}, {{room.min.x, middle}, room.max}}};
}

std::array<Rect, 2> split_panes(const Rect& room, float share, float least_aspect) {
  if (room.size().x < least_aspect * room.size().y) return stack_panes(room, share);
  const float middle = room.at({share, 0}).x;
  return {{{room.min, {middle - px(8), room.max.y}}, {{middle + px(8), room.min.y}, room.max}}};
}

Rect name_pane(Canvas& canvas, const Rect& pane, std::string_view name, Color color) {
  const bool is_at_top = pane.min.y < canvas.rect.min.y + px(10);
  if (!is_at_top) canvas.line({pane.min, {pane.max.x, pane.min.y}}, {theme().rule, 1});
  const Rect text =
      canvas.text(typeset_caption(name, color).within(pane.size().x), pane.min + glm::vec2(0, px(5)));
  return {{pane.min.x, text.max.y + px(3)}, {pane.max.x, std::max(pane.max.y - px(3), text.max.y + px(4))}};
}

Rect with_margins(const Rect& rect, float across, float down) {
  const glm::vec2 margin = glm::min(px(1) * glm::vec2(across, down), 0.3F * rect.size());
  return {rect.min + margin, rect.max - margin};
}

Typeset CalculationFigure::named(std::string_view id, int decimals) const {
  const Value& value = values[id];
  if (value.size == 1) return typeset_named_value(input, id, value, decimals);
  const Typeset numbers = typeset_value(input, StepId::world, id, value, decimals);
  return stacked(typeset_maths(id), numbers.within(0.85F * numbers.width));
}

std::optional<Segment> part_inside(const Segment& segment, const Rect& pane) {
  const glm::vec2 way = segment.to - segment.from;
  const auto part = clip_to({{pane.min, -1}, {pane.max, 1}}, {segment.from, 0}, {way, 0}, {0, 1});
  if (!part) return std::nullopt;
  return Segment(segment.from + static_cast<float>(part->min) * way,
                 segment.from + static_cast<float>(part->max) * way);
}

void draw_inside(Canvas& canvas, const Segment& segment, const Rect& pane, const Pen& pen) {
  if (const auto part = part_inside(segment, pane)) canvas.line({part->from, part->to}, pen);
}

void draw_wireframe(Canvas& canvas, const std::vector<Edge>& edges,
                    const std::function<glm::vec2(glm::dvec3)>& place, const Rect& pane, Color color) {
  constexpr std::size_t edges_of_a_box = 12;
  const Pen pen{color, edges.size() <= edges_of_a_box && color.a == 1 ? 2 : 1.15F};
  for (const auto& [from, to] : edges) draw_inside(canvas, {place(from), place(to)}, pane, pen);
}

void add_move_handle(const CalculationFigure& figure, std::string_view id, glm::vec2 at,
                     std::function<glm::dvec3(glm::vec2)> moved_by) {
  const std::size_t object = figure.object();
  const auto move = [object, before = figure.input.objects()[object].placement,
                     moved_by = std::move(moved_by)](Actions& act, glm::vec2 to) {
    act(place_object, object,
        Placement{before.position + moved_by(to), before.rotation_degrees, before.scale});
  };
  figure.canvas.handle({id, at, theme().of(Space::object), move});
}

void draw_wrong_distance(const CalculationFigure& figure, const RayView& view,
                         std::initializer_list<std::string_view> ids) {
  for (const std::string_view id : ids) {
    const std::size_t labels_before = figure.canvas.labels.size();
    draw_wrong_answer(figure.canvas, figure.input, {id},
                      [&](const Notebook& values) { return view.chart(values[id].number(), 0); });
    if (figure.canvas.labels.size() > labels_before) return;  // one ring is enough
  }
}

RayView::RayView(glm::dvec3 ray_origin, glm::dvec3 direction, glm::dvec3 also, glm::dvec3 up)
    : origin(ray_origin),
      along(direction),
      across(glm::length(direction) * perpendicular_to(glm::normalize(direction), also)) {
  // The sign does not depend on `also`, so the view does not flip when an object is dragged across the ray.
  if (glm::dot(across, up) < 0) across = -across;
}

glm::dvec3 RayView::step(glm::dvec3 from, glm::vec2 to) const {
  const glm::dvec2 moved = chart.inverse(to) - flat(from);
  return moved.x * along + moved.y * across;
}

glm::vec2 draw_level_ray(const CalculationFigure& figure, const RayView& view, const Rect& pane,
                         std::string_view origin_id) {
  Canvas& canvas = figure.canvas;
  const Calculation& calculation = figure.values;
  const glm::vec2 origin = view.chart(0, 0);
  const glm::vec2 start{std::clamp(origin.x, pane.min.x + px(8), std::max(pane.max.x, pane.min.x + px(8))),
                        origin.y};
  const glm::vec2 edge{pane.max.x, origin.y};
  const bool hits = !calculation.is_miss && calculation.has(value_id::s);
  const glm::vec2 end = hits ? glm::min(view.chart(calculation[value_id::s].number(), 0), edge) : edge;
  canvas.ray(start, end, ray_pen(figure.input));
  if (hits) canvas.line({end, edge}, {faded(theme().ray, 0.7), 1.5F, 5});
  if (start.x > origin.x + 1) canvas.gap_in_line(start + glm::vec2(px(22), 0), {1, 0}, theme().ray);
  canvas.dot(start, pen_of(value_id::origin));
  // A lesson may call the origin o, as the tests in object space do.
  const bool is_called_o = origin_id == value_id::origin && canvas.is_asked_for(value_id::o);
  canvas.label(is_called_o ? value_id::o : value_id::origin,
               {typeset_maths(is_called_o ? value_id::o : origin_id), start, {0.2F, 1}});
  return start;
}

}  // namespace pickray
