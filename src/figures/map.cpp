// A map of the world round the eye. Drag the eye: a point moves with it, and a direction stays as it is.
#include <fmt/format.h>

#include "figures/plan.hpp"

namespace pickray {
namespace {

Typeset set_named_vector(const Subject& subject, std::string_view kind, std::string_view name,
                         glm::dvec3 value) {
  const Typeset numbers = set_value(subject, StepId::world, name, value);
  Typeset text = set_maths(name) + set_note(fmt::format(", a {}", kind), numbers.runs.front().color);
  text.put(numbers, {0, px(1.1F * maths_em)});
  return text;
}

}  // namespace

void draw_map(Canvas& canvas, const Subject& subject) {
  const Frustum<double> camera = frustum_of(subject.setup());
  const Notebook& notes = subject.notes();
  const bool joins_points = notes.find("p_2") != nullptr;
  const glm::dvec3 tail = notes["origin"].xyz();
  const glm::dvec3 way = notes["d_world"].xyz();
  Plan plan = plan_for(canvas, camera);

  // Framed on all that the arrow can reach, so that the map stays still under the mouse.
  const double length = joins_points ? glm::dot(way, camera.forward.vec()) : 1;
  const auto corner = [&](double across, double depth) {
    return plan.flat(
        (camera.eye + depth * camera.forward + across * (camera.orthographic ? 1 : depth) * camera.right)
            .vec());
  };
  const double start = camera.orthographic ? camera.near_depth : 0;
  const double end = (joins_points ? camera.near_depth : start) + length;
  plan.chart = canvas.fit({corner(0, start), corner(camera.window.l, end), corner(camera.window.r, end)},
                          canvas.within(70, 46, 130, 64));
  draw_grid(canvas, plan);
  canvas.area({plan.chart(corner(camera.window.l, start)), plan.chart(corner(camera.window.l, end)),
               plan.chart(corner(camera.window.r, end)), plan.chart(corner(camera.window.r, start))},
              faded(theme().of(Space::view), 0.12));

  Pen arrow = ray_pen(subject, 4);
  arrow.term = "d_world";
  canvas.ray(plan(tail), plan(tail + way), arrow);
  canvas.label("d_world", {set_named_vector(subject, "direction", "d_world", way),
                           {plan(tail), plan(tail + way)},
                           {-1, 0},
                           Rank::vital});
  for (const std::string_view point : {"p_world", "p_2"}) {
    if (notes.find(point) == nullptr) continue;
    canvas.dot(plan(notes[point].xyz()), pen_of(point), 6);
    canvas.label(point, {set_named_vector(subject, "point", point, notes[point].xyz()),
                         plan(notes[point].xyz()),
                         {1, -0.6F},
                         Rank::vital});
  }

  draw_guess(canvas, subject, {"d_world"},
             [&](const Notebook& values) { return plan(tail + values["d_world"].xyz()); });
  draw_guess(canvas, subject, {"p_world"},
             [&](const Notebook& values) { return plan(values["p_world"].xyz()); });

  const std::string_view from = joins_points ? "p_1" : camera.orthographic ? "origin" : "eye";
  canvas.label(from, {set_named_vector(subject, "point", from, tail), plan(tail), {1, 0.2F}, Rank::vital});
  canvas.handle({from, plan(tail), pen_of(from).color,
                 [plan, tail](Actions& act, glm::vec2 to) { act(move_eye, plan.step(tail, to)); }});
}

}  // namespace pickray
