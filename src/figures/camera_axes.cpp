// The camera's axes, as they follow from its eye and its target. The target can be dragged.
#include "figures/map_view.hpp"

namespace pickray {
namespace {

// A unit vector that is shorter than this in the figure is too short for an arrow and its label.
constexpr double shortest_axis_arrow = 0.4;

// An axis that is perpendicular to the figure has no length in it, so it is drawn as a ring.
void draw_end_on(Canvas& canvas, glm::vec2 at, std::string_view name, glm::dvec3 axis, const MapView& map) {
  if (!canvas.is_asked_for(name)) return;
  const bool toward_reader = map.upward == 2 ? axis.y > 0 : axis.z * map.forward_z < 0;
  canvas.ring(at, pen_of(name, 2.5F), 11);
  canvas.label(name,
               {typeset_maths(name) +
                    typeset_caption(toward_reader ? ", toward you" : ", away from you", pen_of(name).color),
                at,
                {-1, 0.6F},
                Rank::vital});
}

}  // namespace

void draw_camera_axes(Canvas& canvas, const FigureInput& input) {
  const Frustum<double> camera = frustum_of(input.setup());
  const glm::dvec3 eye = camera.eye.vec();
  const glm::dvec3 target = input.setup().pose.target;
  MapView map = map_view_for(canvas, camera);
  map.chart =
      canvas.fit({map.flat(eye) - 1.0, map.flat(eye) + 1.0, map.flat(target)}, canvas.within(70, 40, 70, 44));
  draw_grid(canvas, map);
  canvas.line({map(eye), map(target)}, {theme().dim, 1.5F, 4, value_id::target});

  const auto label = [&](std::string_view name, glm::dvec3 value, glm::vec2 at, glm::vec2 heading) {
    // A second decimal is shown if it makes the value exact, because a student may calculate with it.
    const auto is_whole = [](glm::dvec3 scaled) { return glm::distance(glm::round(scaled), scaled) < 1e-6; };
    const bool needs_two = is_whole(100.0 * value) && !is_whole(10.0 * value);
    canvas.label(name, {stacked(typeset_maths(name),
                                typeset_value(input, StepId::world, name, value, needs_two ? 2 : 1)),
                        at, heading, Rank::vital});
  };
  const glm::vec2 rightward = map(eye + camera.right.vec()) - map(eye);
  const auto draw_axis = [&](std::string_view name, glm::dvec3 axis, glm::vec2 heading) {
    draw_wrong_answer(canvas, input, {name},
                      [&](const Notebook& values) { return map(eye + values[name].xyz()); });
    if (input.is_asked(name) && input.guess == nullptr) return;  // or the answer could be read off the grid
    if (glm::length(map.flat(axis)) < shortest_axis_arrow)
      return draw_end_on(canvas, map(eye), name, axis, map);
    canvas.arrow(map(eye), map(eye + axis), pen_of(name, 4.5F));
    label(name, axis, map(eye + axis), heading);
  };
  draw_axis(value_id::forward, camera.forward.vec(), -rightward);
  draw_axis(value_id::right, camera.right.vec(), rightward);
  draw_axis(value_id::up, camera.up.vec(), map(eye + camera.up.vec()) - map(eye));
  draw_wrong_answer(canvas, input, {value_id::target_view}, [&](const Notebook& values) {
    return map(
        (camera.world_from_view * Point<Space::view>::from(values[value_id::target_view].xyz())).vec());
  });

  canvas.dot(map(eye), pen_of(value_id::eye), 6);
  label(value_id::eye, eye, map(eye), map(eye) - map(eye + camera.forward.vec()) - rightward);
  label(value_id::target, target, map(target), rightward);
  canvas.handle({value_id::target, map(target), theme().text,
                 [map, target](Actions& act, glm::vec2 to) { act(aim_at, target + map.step(target, to)); }});
}

}  // namespace pickray
