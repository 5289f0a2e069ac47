// A map of the world round the eye. Drag the eye: a point moves with it, and a direction stays as it is.
#include <fmt/format.h>

#include "explain/numbers.hpp"
#include "figures/common.hpp"

namespace pickray {
namespace {

// Two of the world's axes, as they lie on the page.
struct Plan {
  int across, upward;
  double upward_sign;
  Chart chart{};

  glm::dvec2 flat(glm::dvec3 point) const { return {point[across], upward_sign * point[upward]}; }
  glm::vec2 operator()(glm::dvec3 point) const { return chart(flat(point)); }
};

void draw_grid(Canvas& canvas, const Plan& plan) {
  const Rect room = canvas.within(0, 0, 0, 0);
  const glm::dvec2 low = plan.chart.inverse({room.min.x, room.max.y});
  const glm::dvec2 high = plan.chart.inverse({room.max.x, room.min.y});
  const double step = round_step(px(70) / plan.chart.scale.x);
  for (int axis = 0; axis < 2; ++axis) {
    const double first = std::ceil(low[axis] / step);
    for (int i = 0; i < 40 && (first + i) * step < high[axis]; ++i) {
      glm::dvec2 from = low;
      glm::dvec2 to = high;
      from[axis] = to[axis] = (first + i) * step;
      canvas.line({plan.chart(from), plan.chart(to)}, {faded(theme().of(Space::world), 0.22), 1});
      const std::string number = tick_text(from[axis] * (axis == 0 ? 1 : plan.upward_sign), step);
      const Typeset name = set_words(std::string(1, "xyz"[axis == 0 ? plan.across : plan.upward]), {},
                                     Face::italic, px(script_share * maths_em));
      const Typeset text = name + set_words(" = " + number, {}, Face::roman, px(script_share * maths_em));
      canvas.label({text.in_color(faded(theme().of(Space::world), 0.8)), plan.chart(from) + glm::vec2(1, -1),
                    glm::vec2(1, -1), Rank::spare, true});
    }
  }
}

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
  const bool steep = std::abs(camera.forward.y) > 0.85;
  Plan plan{0, steep ? 1 : 2, steep ? 1.0 : camera.rules.forward_z};
  canvas.title =
      set_note(steep ? "World space, from the side" : "World space, from above", theme().of(Space::world));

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
  canvas.label({set_named_vector(subject, "direction", "d_world", way),
                {plan(tail), plan(tail + way)},
                {-1, 0},
                Rank::vital});
  for (const std::string_view point : {"p_world", "p_2"}) {
    if (notes.find(point) == nullptr) continue;
    canvas.dot(plan(notes[point].xyz()), pen_of(point), 6);
    canvas.label({set_named_vector(subject, "point", point, notes[point].xyz()),
                  plan(notes[point].xyz()),
                  {1, -0.6F},
                  Rank::vital});
  }

  const std::string_view from = joins_points ? "p_1" : camera.orthographic ? "origin" : "eye";
  canvas.label({set_named_vector(subject, "point", from, tail), plan(tail), {1, 0.2F}, Rank::vital});
  canvas.handle({from, plan(tail), pen_of(from).color, [plan, tail](Actions& act, glm::vec2 to) {
                   const glm::dvec2 moved = plan.chart.inverse(to) - plan.flat(tail);
                   glm::dvec3 by{0};
                   by[plan.across] = moved.x;
                   by[plan.upward] = plan.upward_sign * moved.y;
                   act(move_eye, by);
                 }});
}

}  // namespace pickray
