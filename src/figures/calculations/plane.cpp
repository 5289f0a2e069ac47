// A plane with any normal: from its edge, where s is found, and face on, where the object's edges are
// checked.
#include "figures/calculations/parts.hpp"

namespace pickray {
namespace {

void draw_plane_from_edge(const CalculationFigure& figure, const Rect& pane) {
  Canvas& canvas = figure.canvas;
  const std::size_t index = figure.object();
  const Object& object = figure.input.objects()[index];
  const glm::dvec3 point = figure.vector(value_id::plane_point);
  const glm::dvec3 normal = figure.vector(value_id::triangle_normal);
  RayView view(figure.vector(value_id::origin), figure.vector(value_id::direction), normal,
               frustum_of(figure.input.setup()).up.vec());

  const glm::dvec2 flat_normal = view.flat_vector(normal);
  const glm::dvec2 foot = figure.number(value_id::to_plane) * flat_normal;
  const bool meets = figure.values.has(value_id::s);
  const double reach =
      1.5 * glm::distance(point, view.origin);  // a nearly parallel ray meets it much further away
  const glm::dvec2 crossing(meets ? std::clamp(figure.number(value_id::s), -reach, reach) : 0, 0);
  view.chart = canvas.fit({{0, 0}, foot, crossing, view.flat(point)}, with_margins(pane, 56, 56));

  const glm::vec2 across_canvas = glm::length(canvas.rect.size()) * glm::vec2(flat_normal.y, flat_normal.x);
  const Segment plane{view.chart(foot) - across_canvas, view.chart(foot) + across_canvas};
  if (const auto part = part_inside(plane, pane)) {
    canvas.line({part->from, part->to}, {Color(object.color, 1), 3});
    canvas.label("plane", {typeset_caption("the plane", theme().of(Space::object)),
                           glm::mix(part->from, part->to, part->from.y < part->to.y ? 0.06F : 0.94F),
                           {1, 0},
                           Rank::spare});
  }

  const Segment height{view.chart(0, 0), view.chart(foot)};
  if (meets && crossing.x == figure.number(value_id::s)) {
    canvas.area({height.from, height.to, view.chart(crossing)},
                faded(pen_of(value_id::to_plane).color, 0.14));
    if (crossing.x < 0) canvas.line({height.from, view.chart(crossing)}, {theme().wrong, 1.5F, 5});
    canvas.dot(view.chart(crossing), pen_of(value_id::s), 6);
    canvas.label(value_id::s, {figure.named(value_id::s),
                               {height.from, view.chart(crossing)},
                               {0, foot.y < 0 ? -1 : 1},
                               Rank::vital});
  }
  canvas.line({height.from, height.to}, pen_of(value_id::to_plane, 2.5F));
  canvas.label(value_id::to_plane,
               {figure.named(value_id::to_plane), height, {-1, foot.y < 0 ? 0.5F : -0.5F}, Rank::vital});
  draw_level_ray(figure, view, pane, value_id::origin);
  draw_wrong_distance(figure, view, {value_id::s});

  const glm::vec2 base = view(point);
  const glm::vec2 tip = base + px(62) * glm::vec2(flat_normal.x, -flat_normal.y);
  canvas.arrow(base, tip, pen_of(value_id::triangle_normal, 2.5F));
  canvas.label(value_id::plane_point, {typeset_maths(value_id::plane_point), base, base - tip, Rank::vital});
  canvas.label(value_id::triangle_normal,
               {typeset_maths(value_id::triangle_normal), tip, tip - base, Rank::vital});
  add_move_handle(figure, value_id::plane_point, base, [=](glm::vec2 to) { return view.step(point, to); });
  canvas.handle({value_id::triangle_normal, tip, pen_of(value_id::triangle_normal).color,
                 [=, placement = object.placement](Actions& act, glm::vec2 to) {
                   const glm::dvec2 wanted = view.chart.inverse(to) - view.flat(point);
                   Placement next = placement;
                   next.rotate(glm::cross(view.along, view.across),
                               std::atan2(wanted.y, wanted.x) - std::atan2(flat_normal.y, flat_normal.x));
                   act(place_object, index, next);
                 }});
}

void draw_plane_face_on(const CalculationFigure& figure, const Rect& pane) {
  Canvas& canvas = figure.canvas;
  const Object& object = figure.input.objects()[figure.object()];
  const glm::dvec2 half_size = glm::abs(glm::dvec2(object.placement.scale.x, object.placement.scale.z));
  const bool meets = figure.values.has(value_id::hit_object);
  const glm::dvec3 local = meets ? figure.vector(value_id::hit_object) : glm::dvec3(0);
  const glm::dvec2 point = half_size * glm::dvec2(local.x, figure.input.setup().rules().forward_z * local.z);
  const Chart chart =
      canvas.fit({-half_size, half_size, glm::clamp(point, -6.0 * half_size, 6.0 * half_size)},
                 with_margins(pane, 20, 14));

  const Rect square{chart(-half_size.x, half_size.y), chart(half_size.x, -half_size.y)};
  canvas.area(corners_of(square), Color(object.color, 0.3));
  canvas.outline(square, {Color(object.color, 1), 2});
  canvas.label("object", {typeset_caption(object.short_name(), theme().of(Space::object)),
                          glm::vec2(square.min.x, square.centre().y),
                          {-1, 0}});
  if (!meets || !pane.contains(chart(point))) return;
  const Color color = figure.values.is_miss ? theme().wrong : theme().ray;
  canvas.dot(chart(point), {color, 2, 0, value_id::hit}, 6);
  canvas.label(value_id::hit,
               {typeset_caption(figure.values.is_miss ? "miss" : "hit", color), chart(point), {1, -0.5F}});
}

}  // namespace

void draw_plane_test(Canvas& canvas, const FigureInput& input) {
  const auto figure = begin_figure(FigureId::plane, canvas, input);
  if (!figure) return;
  const bool shows_face = canvas.shows("face_on");
  const auto [first, second] = split_panes(figure->room, 0.7F);
  draw_plane_from_edge(*figure,
                       name_pane(canvas, shows_face ? first : figure->room, "The plane, seen from its edge"));
  if (shows_face) draw_plane_face_on(*figure, name_pane(canvas, second, "The plane, seen face on"));
}

}  // namespace pickray
