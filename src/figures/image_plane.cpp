// The image plane as the eye sees it, with its four edges and the cursor's place.
#include <array>
#include <tuple>

#include "figures/common.hpp"

namespace pickray {
namespace {

void label_edges(Canvas& canvas, const FigureInput& input, const Rect& shown) {
  const glm::vec2 middle = shown.centre();
  const std::array<std::tuple<std::string_view, Segment, glm::vec2>, 4> edges{{
      {"r", {{shown.max.x, shown.min.y}, shown.max}, {1, 0}},
      {"t", {shown.min, {shown.max.x, shown.min.y}}, {0, -1}},
      {"l", {shown.min, {shown.min.x, shown.max.y}}, {-1, 0}},
      {"b", {{shown.min.x, shown.max.y}, shown.max}, {0, 1}},
  }};
  for (const auto& [name, edge, heading] : edges) {
    canvas.line({edge.from, edge.to}, pen_of(name, 2.5F));
    // Beside the picture there is little room, so there the number goes under its name.
    const Typeset text =
        heading.y != 0
            ? typeset_step_value(input, StepId::view, name)
            : stacked(typeset_maths(name), typeset_value(input, StepId::view, name, input.notes()[name]));
    canvas.dot(middle + heading * shown.size() / 2.0F, pen_of(name), 3);
    canvas.label(name, {text, middle + heading * shown.size() / 2.0F, heading, Rank::vital, true});
  }
}

}  // namespace

void draw_image_plane(Canvas& canvas, const FigureInput& input) {
  const CameraSetup& setup = input.setup();
  const auto [l, r, b, t] = frustum_of(setup).window;
  const Chart chart = canvas.fit({{l, b}, {r, t}, {0, 0}}, canvas.within(60, 32, 56, 32));
  const Rect shown{chart(l, t), chart(r, b)};
  canvas.title = typeset_caption(
      setup.lens.orthographic ? "The near plane, face on" : "The plane at distance 1, face on",
      theme().of(Space::view));
  canvas.area(corners_of(shown), overlay_theme().sky);
  canvas.picture(corners_of(shown), 0.6F);
  label_edges(canvas, input, shown);

  const glm::dvec2 place{input.notes()["x_0"].number(), input.notes()["y_0"].number()};
  const Color ink = ray_is_wrong(input) ? overlay_theme().wrong : overlay_theme().ray;
  const Segment across{chart(0, 0), chart(place.x, 0)};
  const Segment upward{across.to, chart(place)};
  if (!canvas.shows("x_0")) {
    canvas.arrow(across.from, chart(r, 0), {overlay_theme().of(Space::view), 3, 0, "r"});
    canvas.arrow(across.from, chart(0, t), {overlay_theme().of(Space::view), 3, 0, "t"});
  }
  canvas.dot(across.from, {overlay_theme().text}, 3);
  canvas.arrow(across.from, across.to, {ink, 3, 0, "x_0"});
  canvas.line({upward.from, upward.to}, {ink, 3, 0, "y_0"});
  canvas.label(
      "x_0",
      {typeset_step_value(input, StepId::view, "x_0"), across, {0, place.y > 0 ? 1 : -1}, Rank::vital});
  canvas.label("y_0", {typeset_step_value(input, StepId::view, "y_0"),
                       {glm::mix(upward.from, upward.to, 0.3F), upward.to},
                       {place.x > 0 ? -1 : 1, 0},
                       Rank::vital});

  const auto pair_at = [&](const char* x, const char* y) {
    draw_wrong_answer(canvas, input, {x, y},
                      [&](const Notebook& values) { return chart(values[x].number(), values[y].number()); });
  };
  pair_at("r", "t");
  pair_at("x_0", "y_0");

  const glm::vec2 cursor = shown.at(fraction_from_cursor(setup, input.query().cursor));
  canvas.handle(
      {"p_view", cursor, overlay_theme().ray, [chart, query = input.query()](Actions& act, glm::vec2 to) {
         drag_image_point(act, query, chart.inverse(to));
       }});
  const double share = 1 + 2 * setup.lens.shift.y;
  if (std::abs(share) < 0.2) return;
  canvas.handle({"t", chart(r, t), theme().of(Space::view),
                 [chart, share, aspect = setup.aspect()](Actions& act, glm::vec2 to) {
                   act(set_half_height, chart.inverse(to).y / share, aspect);
                 }});
}

}  // namespace pickray
