// The way that drawing goes: a point in view space, divided by its depth onto the picture. Drag the point.
#include "course/values.hpp"
#include "figures/common.hpp"

namespace pickray {

void draw_projection(Canvas& canvas, const FigureInput& input) {
  const Notebook values = values_of(input.scene, input.trace);
  canvas.title = typeset_caption("View space, from above", theme().of(Space::view));
  if (values.find("x_view") == nullptr) return;
  const Lens& lens = input.setup().lens;
  const ImageWindow<double> window = frustum_of(input.setup()).window;
  const double ahead = values["ahead"].number();
  const double plane = lens.orthographic ? lens.near_depth : 1;
  const double end = input.shown_depth();
  const double fitted = std::min(end, 2.5 * std::max(ahead, plane));
  const auto spread = [parallel = lens.orthographic](double depth) { return parallel ? 1 : depth; };
  const Chart chart = canvas.fit(
      {{0, std::min(0.0, plane)}, {window.l * spread(fitted), fitted}, {window.r * spread(fitted), fitted}},
      canvas.within(20, 10, 20, 28), false);
  const auto on_ray = [&](double across, double depth) { return chart(across * spread(depth), depth); };
  for (const double edge : {window.l, window.r})
    canvas.line({on_ray(edge, 0), on_ray(edge, end)}, {faded(theme().dim, 0.8), 1.2F});
  canvas.line({on_ray(window.l, plane), on_ray(window.r, plane)}, {theme().of(Space::view), 3});
  canvas.label("image_plane",
               {typeset_caption("picture", theme().of(Space::view)), on_ray(window.l, plane), {-1, 0}});
  canvas.dot(chart(0, 0), pen_of("eye"));
  canvas.label("eye", {typeset_caption("eye", theme().text), chart(0, 0), {-0.5F, 1}});

  const double x = values["x_view"].number();
  const double across = x / spread(ahead);
  const float side = x < 0 ? -1 : 1;
  canvas.ray(on_ray(across, 0), chart(x, ahead), pen_of("direction", 2));
  canvas.line({chart(0, 0), chart(0, ahead)}, pen_of("ahead", 3));
  canvas.line({chart(0, ahead), chart(x, ahead)}, pen_of("x_view", 3));
  canvas.dot(on_ray(across, plane), pen_of("x_0"));
  const Rank rank = ahead > 0.3 * end ? Rank::vital : Rank::useful;  // near the eye there is no room for all
  const std::string_view depth_name = canvas.is_asked_for("fourth") ? "fourth" : "ahead";
  canvas.label(depth_name, {typeset_named_value(input, depth_name, ahead).in_color(pen_of("ahead").color),
                            {chart(0, glm::mix(plane, ahead, 0.3)), chart(0, ahead)},
                            {-side, 0},
                            rank});
  canvas.label("x_view",
               {typeset_named_value(input, "x_view", x), {chart(0, ahead), chart(x, ahead)}, {0, -1}, rank});
  const bool as_ndc = canvas.is_asked_for("x_ndc");
  canvas.label(as_ndc ? "x_ndc" : "x_0", {as_ndc ? typeset_step_value(input, StepId::ndc, "x_ndc")
                                                 : typeset_named_value(input, "x_0", across),
                                          on_ray(across, plane),
                                          {side, 0.6F},
                                          as_ndc ? Rank::vital : Rank::useful});
  draw_wrong_answer(canvas, input, {"x_ndc"}, [&](const Notebook& given) {
    return on_ray(glm::mix(window.l, window.r, (given["x_ndc"].number() + 1) / 2), plane);
  });

  const Query& query = input.query();
  canvas.handle({"probe", chart(x, ahead), pen_of("probe").color, [=](Actions& act, glm::vec2 to) {
                   const glm::dvec2 point = chart.inverse(to);
                   const double depth = std::max(lens.near_depth, std::min(point.y, end));
                   const double share = (point.x / spread(depth) - window.l) / (window.r - window.l);
                   act(place_cursor, query,
                       {std::clamp(share, 0.0, 1.0), fraction_from_cursor(query.setup, query.cursor).y});
                   drag_probe(act, lens, end, depth);
                 }});
}

}  // namespace pickray
