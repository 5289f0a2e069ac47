// The camera's axes, from its eye and its target. Drag the target.
#include "figures/plan.hpp"

namespace pickray {
namespace {

// An axis that is square to the page has no length on it.
void draw_end_on(Canvas& canvas, glm::vec2 at, std::string_view name, glm::dvec3 axis, const Plan& plan) {
  if (!canvas.is_asked_for(name)) return;
  const bool toward_reader = plan.upward == 2 ? axis.y > 0 : axis.z * plan.forward_z < 0;
  canvas.ring(at, pen_of(name, 2.5F), 11);
  canvas.label(name, {set_maths(name) +
                          set_note(toward_reader ? ", toward you" : ", away from you", pen_of(name).color),
                      at,
                      {-1, 0.6F},
                      Rank::vital});
}

}  // namespace

void draw_camera_axes(Canvas& canvas, const Subject& subject) {
  const Frustum<double> camera = frustum_of(subject.setup());
  const glm::dvec3 eye = camera.eye.vec();
  const glm::dvec3 target = subject.setup().pose.target;
  Plan plan = plan_for(canvas, camera);
  plan.chart = canvas.fit({plan.flat(eye) - 1.0, plan.flat(eye) + 1.0, plan.flat(target)},
                          canvas.within(70, 40, 70, 44));
  draw_grid(canvas, plan);
  canvas.line({plan(eye), plan(target)}, {theme().dim, 1.5F, 4, "target"});

  const auto label = [&](std::string_view name, glm::dvec3 value, glm::vec2 at, glm::vec2 heading) {
    canvas.label(name, {stacked(set_maths(name), set_value(subject, StepId::world, name, value, 1)), at,
                        heading, Rank::vital});
  };
  const glm::vec2 rightward = plan(eye + camera.right.vec()) - plan(eye);
  const auto draw_axis = [&](std::string_view name, glm::dvec3 axis, glm::vec2 heading) {
    draw_guess(canvas, subject, {name},
               [&](const Notebook& values) { return plan(eye + values[name].xyz()); });
    if (subject.is_asked(name) && subject.guess == nullptr) return;  // it could be read off the grid
    if (glm::length(plan.flat(axis)) < 0.4) return draw_end_on(canvas, plan(eye), name, axis, plan);
    canvas.arrow(plan(eye), plan(eye + axis), pen_of(name, 4.5F));
    label(name, axis, plan(eye + axis), heading);
  };
  draw_axis("forward", camera.forward.vec(), -rightward);
  draw_axis("right", camera.right.vec(), rightward);
  draw_axis("up", camera.up.vec(), plan(eye + camera.up.vec()) - plan(eye));
  draw_guess(canvas, subject, {"target_view"}, [&](const Notebook& values) {
    return plan((camera.world_from_view * Point<Space::view>::from(values["target_view"].xyz())).vec());
  });

  canvas.dot(plan(eye), pen_of("eye"), 6);
  label("eye", eye, plan(eye), plan(eye) - plan(eye + camera.forward.vec()) - rightward);
  label("target", target, plan(target), rightward);
  canvas.handle({"target", plan(target), theme().text, [plan, target](Actions& act, glm::vec2 to) {
                   act(aim_at, target + plan.step(target, to));
                 }});
}

}  // namespace pickray
