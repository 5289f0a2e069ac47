// A map of the world round the eye. Drag the eye: a point moves with it, and a direction stays as it is.
#include <fmt/format.h>

#include "figures/map_view.hpp"

namespace pickray {
namespace {

Typeset typeset_named_vector(const FigureInput& input, std::string_view kind, std::string_view name,
                             glm::dvec3 value) {
  const Typeset numbers = typeset_value(input, StepId::world, name, value);
  Typeset text =
      typeset_maths(name) + typeset_caption(fmt::format(", a {}", kind), numbers.runs.front().color);
  text.put(numbers, {0, px(1.1F * maths_em)});
  return text;
}

}  // namespace

void draw_map(Canvas& canvas, const FigureInput& input) {
  const Frustum<double> camera = frustum_of(input.setup());
  const Notebook& notes = input.notes();
  const bool joins_points = notes.find("p_2") != nullptr;
  const glm::dvec3 tail = notes["origin"].xyz();
  const glm::dvec3 way = notes["d_world"].xyz();
  MapView map = map_view_for(canvas, camera);

  // Framed on all that the arrow can reach, so that the map stays still under the mouse.
  const double length = joins_points ? glm::dot(way, camera.forward.vec()) : 1;
  const auto corner = [&](double across, double depth) {
    return map.flat(
        (camera.eye + depth * camera.forward + across * (camera.orthographic ? 1 : depth) * camera.right)
            .vec());
  };
  const double start = camera.orthographic ? camera.near_depth : 0;
  const double end = (joins_points ? camera.near_depth : start) + length;
  map.chart = canvas.fit({corner(0, start), corner(camera.window.l, end), corner(camera.window.r, end)},
                         canvas.within(70, 46, 130, 64));
  draw_grid(canvas, map);
  canvas.area({map.chart(corner(camera.window.l, start)), map.chart(corner(camera.window.l, end)),
               map.chart(corner(camera.window.r, end)), map.chart(corner(camera.window.r, start))},
              faded(theme().of(Space::view), 0.12));

  Pen arrow = ray_pen(input, 4);
  arrow.term = "d_world";
  canvas.ray(map(tail), map(tail + way), arrow);
  canvas.label("d_world", {typeset_named_vector(input, "direction", "d_world", way),
                           {map(tail), map(tail + way)},
                           {-1, 0},
                           Rank::vital});
  for (const std::string_view point : {"p_world", "p_2"}) {
    if (notes.find(point) == nullptr) continue;
    canvas.dot(map(notes[point].xyz()), pen_of(point), 6);
    canvas.label(point, {typeset_named_vector(input, "point", point, notes[point].xyz()),
                         map(notes[point].xyz()),
                         {1, -0.6F},
                         Rank::vital});
  }

  draw_wrong_answer(canvas, input, {"d_world"},
                    [&](const Notebook& values) { return map(tail + values["d_world"].xyz()); });
  draw_wrong_answer(canvas, input, {"p_world"},
                    [&](const Notebook& values) { return map(values["p_world"].xyz()); });

  const std::string_view from = joins_points ? "p_1" : camera.orthographic ? "origin" : "eye";
  canvas.label(from, {typeset_named_vector(input, "point", from, tail), map(tail), {1, 0.2F}, Rank::vital});
  canvas.handle({from, map(tail), pen_of(from).color,
                 [map, tail](Actions& act, glm::vec2 to) { act(move_eye, map.step(tail, to)); }});
}

}  // namespace pickray
