// A sphere cut through its centre, above the quadratic whose roots are the two intersections.
#include <numbers>

#include "figures/calculations/parts.hpp"

namespace pickray {
namespace {

constexpr int curve_segments = 64;

void draw_circle(const CalculationFigure& figure, const RayView& view, const Rect& pane) {
  Canvas& canvas = figure.canvas;
  const std::size_t index = figure.object();
  const Object& object = figure.input.objects()[index];
  const glm::dvec3 centre = figure.vector(value_id::centre);
  const double radius = figure.number(value_id::radius);
  std::vector<glm::vec2> circle;
  for (int i = 0; i <= curve_segments; ++i) {
    const double angle = 2 * std::numbers::pi * i / curve_segments;
    circle.push_back(view.chart(view.flat(centre) + radius * glm::dvec2(std::cos(angle), std::sin(angle))));
  }
  canvas.area({circle.begin(), circle.end() - 1}, Color(object.color, 0.25));
  canvas.line(circle, {Color(object.color, 1), 2});
  const glm::vec2 origin = draw_level_ray(figure, view, pane, value_id::origin);

  // The radius is drawn on the side that is away from the ray.
  const float away = view.flat(centre).y < 0 ? 1 : -1;
  const Segment spoke{view(centre), view.chart(view.flat(centre) - glm::dvec2(0, away * radius))};
  canvas.line({spoke.from, spoke.to}, pen_of(value_id::radius, 2.5F));
  canvas.label(value_id::radius, {figure.named(value_id::radius), spoke.to, {1, away}, Rank::vital});
  canvas.label(value_id::centre, {typeset_maths(value_id::centre), spoke.from, {1, 0.4F * away}});
  if (const auto m = part_inside({spoke.from, origin}, pane)) {
    canvas.arrow(m->from, m->to, pen_of(value_id::m, 1.5F, 4));
    canvas.label(value_id::m, {typeset_maths(value_id::m), *m, {0, away}});
  }
  add_move_handle(figure, value_id::centre, spoke.from, [=](glm::vec2 to) { return view.step(centre, to); });
  canvas.handle({value_id::radius, spoke.to, pen_of(value_id::radius).color,
                 [=, placement = object.placement](Actions& act, glm::vec2 to) {
                   constexpr double least_ratio = 0.2;
                   const double ratio = glm::distance(view.chart.inverse(to), view.flat(centre)) / radius;
                   act(place_object, index,
                       Placement{placement.position, placement.rotation_degrees,
                                 std::max(ratio, least_ratio) * placement.scale});
                 }});
}

// The graph has the same horizontal scale as the circle, so each root is directly below its intersection.
void draw_quadratic(const CalculationFigure& figure, const RayView& view, const Rect& pane) {
  Canvas& canvas = figure.canvas;
  const double radius = figure.number(value_id::radius);
  const double middle = -figure.number(value_id::c_1) / 2;
  const double lowest = -figure.number(value_id::discriminant) / 4;
  const double floor = -1.3 * radius * radius;  // the lowest point is −R², for a ray through the centre
  const double ceiling = std::max(2.2 * radius * radius, 1.6 * lowest);
  const Chart chart{{view.chart.scale.x, -pane.size().y / (ceiling - floor)},
                    {view.chart.middle.x, (floor + ceiling) / 2},
                    {view.chart.centre.x, pane.centre().y}};

  const Segment axis{{pane.min.x, chart(0, 0).y}, {pane.max.x, chart(0, 0).y}};
  canvas.arrow(axis.from, axis.to, {theme().dim, 1.3F});
  canvas.label("s_axis", {typeset_maths(value_id::s), axis.to - glm::vec2(px(8), 0), {0, 1}});

  const double half_width = std::sqrt(ceiling - lowest);
  const auto curve_at = [&](int i) {
    const double offset = half_width * (2.0 * i / curve_segments - 1);
    return chart(middle + offset, lowest + offset * offset);
  };
  const Pen pen = pen_of(value_id::discriminant, 2.5F);
  for (int i = 0; i < curve_segments; ++i) draw_inside(canvas, {curve_at(i), curve_at(i + 1)}, pane, pen);
  canvas.label("parabola",
               {figure.named(value_id::discriminant, 3), curve_at(curve_segments / 8), {-1, 0}, Rank::vital});

  if (!figure.values.has(value_id::s_1)) return;
  for (const auto& [id, side] : {std::pair{value_id::s_1, -1.0F}, {value_id::s_2, 1.0F}}) {
    const glm::vec2 root = chart(figure.number(id), 0);
    const glm::vec2 crossing = view.chart(figure.number(id), 0);
    canvas.line({crossing, root}, pen_of(id, 1, 3));
    canvas.dot(crossing, pen_of(id), 5.5F);
    canvas.dot(root, pen_of(id), 5.5F);
    canvas.label(id, {figure.named(id), root, {side, 1}, Rank::vital});
  }
}

}  // namespace

void draw_sphere_test(Canvas& canvas, const FigureInput& input) {
  const auto figure = begin_figure(FigureId::sphere, canvas, input);
  if (!figure) return;
  const auto [first, second] = stack_panes(figure->room, 0.6F);
  const Rect pane = name_pane(canvas, first, "The sphere, cut through its centre");
  const glm::dvec3 centre = figure->vector(value_id::centre);
  const glm::dvec3 origin = figure->vector(value_id::origin);
  const double radius = figure->number(value_id::radius);
  RayView view(origin, figure->vector(value_id::direction), centre - origin,
               frustum_of(input.setup()).up.vec());
  const glm::dvec2 middle = view.flat(centre);
  const double left = std::max(0.0, middle.x - 3 * radius);  // a more distant origin is not drawn to scale
  view.chart = canvas.fit({middle - radius, middle + glm::dvec2(1.7 * radius, radius), {left, 0}},
                          with_margins(pane, 10, 34));
  draw_circle(*figure, view, pane);
  draw_wrong_distance(*figure, view, {value_id::s_1, value_id::s_2});
  draw_quadratic(*figure, view, name_pane(canvas, second, "s² + c₁s + c₀"));
}

}  // namespace pickray
