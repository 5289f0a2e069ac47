// The view matrix. The map shows what its translation is: the world's origin, measured along the camera's
// axes.
#include "figures/calculations/matrices.hpp"
#include "figures/calculations/parts.hpp"
#include "figures/map_view.hpp"

namespace pickray {

void draw_view_matrix(Canvas& canvas, const FigureInput& input) {
  const auto figure = begin_figure(FigureId::view_matrix, canvas, input);
  if (!figure) return;
  const Rect pane = name_pane(canvas, draw_matrices(*figure, value_id::view_matrix),
                              "From above: the moves from the eye to (0, 0, 0)", theme().of(Space::world));
  const int forward_z = input.setup().rules().forward_z;
  const glm::dvec3 eye = figure->vector(value_id::eye);
  const glm::dvec3 target = figure->vector(value_id::target);
  const glm::dvec3 right = figure->vector(value_id::right);
  const glm::dvec3 forward = figure->vector(value_id::forward);
  MapView map{
      .across = 0, .upward = 2, .upward_sign = static_cast<double>(forward_z), .forward_z = forward_z};

  // From the eye to the world's origin, in two moves. The move along up hardly shows from above.
  const glm::dvec3 corner = eye + figure->number(value_id::move_x) * right;
  const glm::dvec3 below_origin = -figure->number(value_id::move_y) * figure->vector(value_id::up);
  map.chart = canvas.fit({map.flat(eye),
                          map.flat(target),
                          {0, 0},
                          map.flat(corner),
                          map.flat(eye + right),
                          map.flat(eye + forward)},
                         with_margins(pane, 60, 28));
  const auto draw_move = [&](std::string_view id, const Segment& move, glm::vec2 heading) {
    canvas.line({move.from, move.to}, pen_of(id, 1.5F, 4));
    canvas.label(id, {figure->named(id), move, heading});
  };
  draw_move(value_id::move_x, {map(eye), map(corner)}, {-1, 0.5F});
  draw_move(value_id::move_z, {map(corner), map(below_origin)}, {-1, 0});
  canvas.line({map(below_origin), map.chart(0, 0)}, {pen_of(value_id::move_y).color, 1.5F, 4});
  canvas.dot(map.chart(0, 0), {theme().text}, 4);
  canvas.label(value_id::origin, {typeset_caption("(0, 0, 0)", theme().text), map.chart(0, 0), {-1, -0.3F}});

  for (const auto& [id, axis] : {std::pair{value_id::right, right}, {value_id::forward, forward}}) {
    canvas.arrow(map(eye), map(eye + axis), pen_of(id, 4));
    canvas.label(id, {typeset_maths(id), map(eye + axis), {1, 0}, Rank::vital});
  }
  draw_wrong_answer(canvas, input, {value_id::target_view}, [&](const Notebook& values) {
    const auto in_view = Point<Space::view>::from(values[value_id::target_view].xyz());
    return map((frustum_of(input.setup()).world_from_view * in_view).vec());
  });
  canvas.label(value_id::eye, {typeset_maths(value_id::eye), map(eye), {0.3F, 1}});
  canvas.label(value_id::target, {typeset_maths(value_id::target), map(target), {1, 0}});
  canvas.handle({value_id::eye, map(eye), theme().text,
                 [=](Actions& act, glm::vec2 to) { act(move_eye, map.step(eye, to)); }});
  canvas.handle({value_id::target, map(target), theme().text,
                 [=](Actions& act, glm::vec2 to) { act(aim_at, target + map.step(target, to)); }});
}

}  // namespace pickray
