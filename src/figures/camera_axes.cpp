// The camera's axes, from its eye and its target. Drag the target.
#include "figures/map_view.hpp"

namespace pickray {
namespace {

// An axis that is square to the page has no length on it.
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
  canvas.line({map(eye), map(target)}, {theme().dim, 1.5F, 4, "target"});

  const auto label = [&](std::string_view name, glm::dvec3 value, glm::vec2 at, glm::vec2 heading) {
    canvas.label(name, {stacked(typeset_maths(name), typeset_value(input, StepId::world, name, value, 1)), at,
                        heading, Rank::vital});
  };
  const glm::vec2 rightward = map(eye + camera.right.vec()) - map(eye);
  const auto draw_axis = [&](std::string_view name, glm::dvec3 axis, glm::vec2 heading) {
    draw_wrong_answer(canvas, input, {name},
                      [&](const Notebook& values) { return map(eye + values[name].xyz()); });
    if (input.is_asked(name) && input.guess == nullptr) return;  // it could be read off the grid
    if (glm::length(map.flat(axis)) < 0.4) return draw_end_on(canvas, map(eye), name, axis, map);
    canvas.arrow(map(eye), map(eye + axis), pen_of(name, 4.5F));
    label(name, axis, map(eye + axis), heading);
  };
  draw_axis("forward", camera.forward.vec(), -rightward);
  draw_axis("right", camera.right.vec(), rightward);
  draw_axis("up", camera.up.vec(), map(eye + camera.up.vec()) - map(eye));
  draw_wrong_answer(canvas, input, {"target_view"}, [&](const Notebook& values) {
    return map((camera.world_from_view * Point<Space::view>::from(values["target_view"].xyz())).vec());
  });

  canvas.dot(map(eye), pen_of("eye"), 6);
  label("eye", eye, map(eye), map(eye) - map(eye + camera.forward.vec()) - rightward);
  label("target", target, map(target), rightward);
  canvas.handle({"target", map(target), theme().text,
                 [map, target](Actions& act, glm::vec2 to) { act(aim_at, target + map.step(target, to)); }});
}

}  // namespace pickray
