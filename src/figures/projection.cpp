// How a point is projected: its x in view space is divided by its view depth. The point can be dragged.
#include "course/values.hpp"
#include "figures/common.hpp"

namespace pickray {

void draw_projection(Canvas& canvas, const FigureInput& input) {
  const Notebook values = values_of(input.scene, input.trace);
  canvas.title = typeset_caption("View space, from above", theme().of(Space::view));
  if (values.find(value_id::x_view) == nullptr) return;
  const Lens& lens = input.setup().lens;
  const ImageWindow<double> window = frustum_of(input.setup()).window;
  const double point_depth = values[value_id::view_depth].number();
  const double plane = lens.orthographic ? lens.near_depth : 1;
  const double end = input.shown_depth();
  const double fitted = std::min(end, 2.5 * std::max(point_depth, plane));
  const auto spread = [parallel = lens.orthographic](double depth) { return parallel ? 1 : depth; };
  const Chart chart = canvas.fit(
      {{0, std::min(0.0, plane)}, {window.l * spread(fitted), fitted}, {window.r * spread(fitted), fitted}},
      canvas.within(20, 10, 20, 28), false);
  const auto on_ray = [&](double across, double depth) { return chart(across * spread(depth), depth); };
  for (const double edge : {window.l, window.r})
    canvas.line({on_ray(edge, 0), on_ray(edge, end)}, {faded(theme().dim, 0.8), 1.2F});
  canvas.line({on_ray(window.l, plane), on_ray(window.r, plane)}, {theme().of(Space::view), 3});
  canvas.label("image_plane",
               {typeset_caption("image plane", theme().of(Space::view)), on_ray(window.l, plane), {-1, 0}});
  canvas.dot(chart(0, 0), pen_of(value_id::eye));
  canvas.label(value_id::eye, {typeset_caption("eye", theme().text), chart(0, 0), {-0.5F, 1}});

  const double x = values[value_id::x_view].number();
  const double across = x / spread(point_depth);
  const float side = x < 0 ? -1 : 1;
  canvas.ray(on_ray(across, 0), chart(x, point_depth), pen_of(value_id::direction, 2));
  canvas.line({chart(0, 0), chart(0, point_depth)}, pen_of(value_id::view_depth, 3));
  canvas.line({chart(0, point_depth), chart(x, point_depth)}, pen_of(value_id::x_view, 3));
  canvas.dot(on_ray(across, plane), pen_of(value_id::x_0));
  const Rank rank =
      point_depth > 0.3 * end ? Rank::vital : Rank::useful;  // near the eye there is no room for all
  const std::string_view depth_name =
      canvas.is_asked_for(value_id::homogeneous_w) ? value_id::homogeneous_w : value_id::view_depth;
  canvas.label(
      depth_name,
      {typeset_named_value(input, depth_name, point_depth).in_color(pen_of(value_id::view_depth).color),
       {chart(0, glm::mix(plane, point_depth, 0.3)), chart(0, point_depth)},
       {-side, 0},
       rank});
  canvas.label(value_id::x_view, {typeset_named_value(input, value_id::x_view, x),
                                  {chart(0, point_depth), chart(x, point_depth)},
                                  {0, -1},
                                  rank});
  const bool as_ndc = canvas.is_asked_for(value_id::x_ndc);
  canvas.label(as_ndc ? value_id::x_ndc : value_id::x_0,
               {as_ndc ? typeset_step_value(input, StepId::ndc, value_id::x_ndc)
                       : typeset_named_value(input, value_id::x_0, across),
                on_ray(across, plane),
                {side, 0.6F},
                as_ndc ? Rank::vital : Rank::useful});
  draw_wrong_answer(canvas, input, {value_id::x_ndc}, [&](const Notebook& given) {
    return on_ray(glm::mix(window.l, window.r, (given[value_id::x_ndc].number() + 1) / 2), plane);
  });

  const Query& query = input.query();
  canvas.handle({value_id::probe, chart(x, point_depth), pen_of(value_id::probe).color,
                 [=](Actions& act, glm::vec2 to) {
                   const glm::dvec2 point = chart.inverse(to);
                   const double depth = std::max(lens.near_depth, std::min(point.y, end));
                   const double share = (point.x / spread(depth) - window.l) / (window.r - window.l);
                   act(place_cursor, query,
                       {std::clamp(share, 0.0, 1.0), fraction_from_cursor(query.setup, query.cursor).y});
                   drag_probe(act, lens, end, depth);
                 }});
}

}  // namespace pickray
