// The projection matrix, with the frustum that its entries come from.
#include "figures/calculations/matrices.hpp"
#include "figures/calculations/parts.hpp"

namespace pickray {

void draw_projection_matrix(Canvas& canvas, const FigureInput& input) {
  const auto figure = begin_figure(FigureId::projection_matrix, canvas, input);
  if (!figure) return;
  const Rect pane =
      name_pane(canvas, draw_matrices(*figure, value_id::projection),
                "The frustum, from the side. Heights are not to scale", theme().of(Space::view));
  const Lens lens = input.setup().lens;
  const double n = lens.near_depth;
  const double top = figure->number(value_id::t);
  const double bottom = figure->number(value_id::b);

  // A very distant far plane is left out, because the near plane would be too small to see beside it.
  constexpr double greatest_depth_ratio = 40;
  const bool shows_far_plane = lens.orthographic || lens.far_depth <= greatest_depth_ratio * n;
  const double end = shows_far_plane ? lens.far_depth : 5 * n;
  const double spread = lens.orthographic ? 1 : end;  // the edges are given at distance 1
  const Chart chart = canvas.fit({{std::min(n, 0.0), 0}, {end, spread * top}, {1.1 * end, spread * bottom}},
                                 with_margins(pane, 56, 12), false);
  const auto at = [&](double depth, double edge) {
    return chart(depth, (lens.orthographic ? 1 : depth) * edge);
  };

  const Color color = theme().of(Space::view);
  canvas.area({at(n, top), at(end, top), at(end, bottom), at(n, bottom)}, faded(color, 0.14));
  for (const double edge : {top, bottom})
    canvas.line({at(lens.orthographic ? n : 0, edge), at(end, edge)}, {faded(color, 0.8), 1.5F});
  canvas.line({chart(0, 0), chart(end, 0)}, {theme().dim, 1, 3});
  canvas.dot(chart(0, 0), pen_of(value_id::eye));
  canvas.label(value_id::eye, {typeset_maths(value_id::eye), chart(0, 0), {-1, 0}});

  const auto draw_plane = [&](std::string_view id, double depth, glm::vec2 heading, auto move) {
    canvas.line({at(depth, top), at(depth, bottom)}, pen_of(id, 2.5F));
    canvas.label(id, {figure->named(id), id == value_id::n ? at(depth, bottom) : chart(depth, 0), heading,
                      Rank::vital});
    canvas.handle({id, chart(depth, 0), theme().text,
                   [=](Actions& act, glm::vec2 to) { act(move, chart.inverse(to).x); }});
  };
  draw_plane(value_id::n, n, {0, 1}, move_near_plane);
  if (shows_far_plane) draw_plane(value_id::f, end, {1, 0}, move_far_plane);

  // A wrong third row puts the far plane somewhere else: where z_clip equals w.
  draw_wrong_answer(canvas, input, {value_id::scale_z, value_id::offset_z}, [&](const Notebook& values) {
    const Frustum<double> camera = frustum_of(input.setup());
    const double z_per_depth = camera.rules.forward_z * values[value_id::scale_z].number();
    const double offset = values[value_id::offset_z].number();
    return at(
        lens.orthographic ? (camera.far_z - offset) / z_per_depth : offset / (camera.far_z - z_per_depth), 0);
  });

  const Typeset slope =
      typeset_caption(lens.orthographic ? "" : "slope ", color) + figure->named(value_id::t);
  canvas.label(
      value_id::t,
      {slope, {at(glm::mix(n, end, 0.4), top), at(glm::mix(n, end, 0.8), top)}, {-0.4F, -1}, Rank::vital});
  const double top_in_half_heights = 1 + 2 * lens.shift.y;
  if (top_in_half_heights < nearest_draggable_edge) return;
  canvas.handle(
      {value_id::t, at(end, top), color, [=, aspect = input.setup().aspect()](Actions& act, glm::vec2 to) {
         act(set_half_height, chart.inverse(to).y / spread / top_in_half_heights, aspect);
       }});
}

}  // namespace pickray
