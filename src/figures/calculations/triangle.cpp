// One triangle, face on. The point where the ray meets its plane is shown as a sum of two edges, and as three
// areas.
#include "figures/calculations/parts.hpp"
#include "figures/hit/section.hpp"

namespace pickray {
namespace {

constexpr std::array vertex_ids{value_id::vertex_a, value_id::vertex_b, value_id::vertex_c};
constexpr std::array weight_ids{value_id::alpha, value_id::beta, value_id::gamma};

// The triangle in its own plane, with A at (0, 0) and B to its right.
struct FlatTriangle {
  SectionView view;
  std::array<glm::dvec2, 3> corners;
  std::optional<glm::dvec2> point;  // where the ray meets the plane
};

FlatTriangle flatten(const CalculationFigure& figure) {
  const glm::dvec3 e_1 = figure.vector(value_id::e_1);
  const glm::dvec3 e_2 = figure.vector(value_id::e_2);
  const SectionView view{glm::normalize(e_1), perpendicular_to(glm::normalize(e_1), e_2)};
  FlatTriangle flat{view, {glm::dvec2(0), view.flat(e_1), view.flat(e_2)}, {}};
  if (figure.values.has(value_id::beta))
    flat.point =
        figure.number(value_id::beta) * flat.corners[1] + figure.number(value_id::gamma) * flat.corners[2];
  return flat;
}

// Fits the triangle into the pane, with the point too if that is near. Draws its outline and its vertices.
Chart draw_outline(const CalculationFigure& figure, const FlatTriangle& flat, const Rect& pane) {
  Canvas& canvas = figure.canvas;
  const auto [a, b, c] = flat.corners;
  const glm::dvec2 middle = (a + b + c) / 3.0;
  const bool point_is_near =
      flat.point && glm::distance(*flat.point, middle) < 1.5 * std::max(glm::length(b), glm::length(c));
  const Chart chart = canvas.fit({a, b, c, point_is_near ? *flat.point : middle}, with_margins(pane, 44, 26));
  for (std::size_t i = 0; i < 3; ++i) {
    const bool is_crossed = flat.point && figure.number(weight_ids.at(i)) < 0;  // the edge opposite vertex i
    const Pen pen = is_crossed ? Pen{theme().wrong, 3.5F} : Pen{theme().of(Space::object), 1.5F};
    canvas.line({chart(flat.corners.at((i + 1) % 3)), chart(flat.corners.at((i + 2) % 3))}, pen);
    const glm::vec2 vertex = chart(flat.corners.at(i));
    canvas.dot(vertex, pen_of(vertex_ids.at(i)), 3.5F);
    canvas.label(vertex_ids.at(i), {typeset_maths(vertex_ids.at(i)), vertex, vertex - chart(middle)});
  }
  return chart;
}

void draw_sum_of_edges(const CalculationFigure& figure, const FlatTriangle& flat, const Rect& pane) {
  Canvas& canvas = figure.canvas;
  const Chart chart = draw_outline(figure, flat, pane);
  if (!flat.point) return;
  const glm::vec2 start = chart(0, 0);
  const glm::vec2 bend = chart(figure.number(value_id::beta) * flat.corners[1]);
  const glm::vec2 end = chart(*flat.point);
  const auto draw_leg = [&](std::string_view label, std::string_view weight, const Segment& leg,
                            const char* formula, glm::vec2 heading) {
    const auto part = part_inside(leg, pane);
    if (!part) return;
    canvas.arrow(part->from, part->to, pen_of(weight, 3.5F));
    canvas.label(label, {typeset_maths(formula), *part, heading, Rank::vital});
  };
  draw_leg("beta_e_1", value_id::beta, {start, bend}, "beta·e_1", {0, 1});
  draw_leg("gamma_e_2", value_id::gamma, {bend, end}, "gamma·e_2", {1, 0});

  draw_wrong_answer(canvas, figure.input, {value_id::beta, value_id::gamma, value_id::determinant},
                    [&](const Notebook& values) {
                      const double scale =
                          figure.number(value_id::determinant) / values[value_id::determinant].number();
                      return chart(scale * (values[value_id::beta].number() * flat.corners[1] +
                                            values[value_id::gamma].number() * flat.corners[2]));
                    });

  // A point that is outside the pane gets its handle at the edge, so that it can be dragged back.
  const Rect room = pane.inset(std::min(px(12), 0.3F * pane.size().y));
  const glm::vec2 at = glm::clamp(end, room.min, glm::max(room.min, room.max));
  const Color color = figure.values.is_miss ? theme().wrong : theme().ray;
  canvas.label(value_id::hit,
               {typeset_caption(at == end ? "the ray" : "the ray is further out", color), at, {-0.3F, -1}});
  const std::size_t object = figure.object();
  canvas.handle(
      {value_id::hit, at, color,
       [=, query = figure.input.query(), a = figure.vector(value_id::vertex_a),
        triangle = figure.values.triangle.value_or(0)](Actions& act, glm::vec2 to) {
         const glm::dvec2 place = chart.inverse(to);
         const auto local =
             Point<Space::object>::from(a + place.x * flat.view.across + place.y * flat.view.upward);
         act(hold_triangle, object, triangle);
         act(point_cursor_at, query, (query.objects->placed(object).world_from_object * local).vec());
       }});
}

void draw_areas(const CalculationFigure& figure, const FlatTriangle& flat, const Rect& pane) {
  Canvas& canvas = figure.canvas;
  const Chart chart = draw_outline(figure, flat, pane);
  if (!flat.point) return;
  const glm::vec2 point = chart(*flat.point);
  const bool shows_point = pane.contains(point);
  for (std::size_t i = 0; i < 3; ++i) {
    const std::string_view id = weight_ids.at(i);
    const Segment edge{chart(flat.corners.at((i + 1) % 3)), chart(flat.corners.at((i + 2) % 3))};
    const glm::vec2 middle = (edge.from + edge.to) / 2.0F;
    if (shows_point) {
      canvas.area({point, edge.from, edge.to}, faded(pen_of(id).color, figure.values.is_miss ? 0.2 : 0.45));
      canvas.line({point, edge.from}, {theme().dim, 1});
    }
    canvas.label(id, {figure.named(id),
                      {glm::mix(edge.from, middle, 0.5F), glm::mix(edge.to, middle, 0.5F)},
                      middle - chart(flat.corners.at(i)),
                      Rank::vital});
  }
  if (shows_point)
    canvas.dot(point, {figure.values.is_miss ? theme().wrong : theme().ray, 2, 0, value_id::hit});
}

}  // namespace

void draw_triangle_test(Canvas& canvas, const FigureInput& input) {
  const auto figure = begin_figure(FigureId::triangle, canvas, input);
  if (!figure) return;
  const FlatTriangle flat = flatten(*figure);
  const auto [first, second] = split_panes(figure->room, 0.5F, 1.05F);
  const bool shows_areas = canvas.shows("areas");
  draw_sum_of_edges(*figure, flat,
                    name_pane(canvas, shows_areas ? first : figure->room, "The point is A + βe₁ + γe₂"));
  if (shows_areas)
    draw_areas(*figure, flat, name_pane(canvas, second, "Inside, α, β and γ are shares of the area"));
}

}  // namespace pickray
