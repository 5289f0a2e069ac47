// The distance s is the one that the pick found. A test checks that each formula here gives that distance.
#include "explain/hit_step.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <array>

#include "explain/numbers.hpp"
#include "explain/step_builder.hpp"
#include "picking/mistakes/hit_rules.hpp"
#include "scene/mistaken_hits.hpp"

namespace pickray {
namespace {

// Each solve function records its values, adds their lines, and returns a sentence for the remark.

std::string_view solve_sphere(StepBuilder& step, Notebook& note, const ObjectRay& ray, double s) {
  const glm::dvec3 d = ray.direction.vec();
  const double s_mid = note(value_id::s_mid, -glm::dot(ray.origin.vec(), d) / glm::dot(d, d));
  note(value_id::gap, glm::length(ray.at(s_mid).vec()));
  step.line(value_id::s_mid, "−dot(o, d)/dot(d, d)");
  step.line(value_id::gap, "|o + s_mid·d|");
  step.line(value_id::s, fmt::format("s_mid {} sqrt(1 − gap²)/|d|", s <= s_mid ? "−" : "+"));
  return "There the sphere has radius 1.";
}

// A slab is the space between two opposite faces. The ray is inside the box from when it has entered all
// three slabs until it leaves one of them.
std::string_view solve_box(StepBuilder& step, Notebook& note, const ObjectRay& ray, double s) {
  constexpr std::array crossing_ids{value_id::slab_x, value_id::slab_y, value_id::slab_z};
  constexpr double parallel_tolerance = 1e-12;  // below this, the crossing would be only rounding error
  const glm::dvec3 o = ray.origin.vec();
  const glm::dvec3 d = ray.direction.vec();
  const Bounds box{glm::dvec3(-1), glm::dvec3(1)};
  const Interval inside = clip_to(box, o, d, {-HUGE_VAL, HUGE_VAL}).value_or(Interval());
  const bool entering = std::abs(s - inside.min) <= std::abs(s - inside.max);
  std::vector<std::string_view> crossed;
  for (int axis = 0; axis < 3; ++axis) {
    if (std::abs(d[axis]) < parallel_tolerance * glm::length(d)) continue;
    const std::string_view slab = crossing_ids.at(static_cast<std::size_t>(axis));
    const double face = (d[axis] < 0) == entering ? 1 : -1;
    note(slab, (face - o[axis]) / d[axis]);
    step.line(slab, fmt::format("({1} − o.{0})/d.{0}", "xyz"[axis], format_number(face, 0)));
    crossed.push_back(slab);
  }
  step.line(value_id::s, fmt::format("{}({})", entering ? "max" : "min", fmt::join(crossed, ", ")));
  return entering ? "There the box is three slabs from −1 to 1, and the last one entered gives s."
                  : "There the box is three slabs, and the ray is on its way out. The first slab that it "
                    "leaves gives s.";
}

std::string_view solve_triangle(StepBuilder& step, Notebook& note, const ObjectRay& ray,
                                const Triangle& corners) {
  glm::dvec3 normal = glm::normalize(glm::cross(corners[1] - corners[0], corners[2] - corners[0]));
  if (glm::dot(normal, ray.direction.vec()) > 0) normal = -normal;
  note.set(value_id::vertex_a, corners[0]);
  note.set(value_id::triangle_normal, normal);
  step.detail(value_id::vertex_a, "");
  step.detail(value_id::triangle_normal, "");
  step.line(value_id::s, "(dot(N, A) − dot(N, o))/dot(N, d)");
  return "There it hits a triangle with vertex A and normal N. The Triangle figure shows the whole test.";
}

std::string_view solve_shape(StepBuilder& step, Notebook& note, const Query& query, const Hit& hit) {
  const ObjectRay ray = object_ray_in(note);
  const Shape shape = (*query.objects)[hit.object].shape;
  if (!mistakes::hit_rules_for(query.recipe.mistakes).tests_shape) {
    step.line(value_id::s, "");
    return "There it is tested against the bounding box.";
  }
  if (hit.triangle) return solve_triangle(step, note, ray, hit.triangle->corners);
  if (shape == Shape::sphere) return solve_sphere(step, note, ray, hit.distance);
  if (shape == Shape::box) return solve_box(step, note, ray, hit.distance);
  if (shape == Shape::plane) {
    step.line(value_id::s, "−o.y/d.y");
    return "There the plane is y = 0.";
  }
  step.line(value_id::s, "");
  return "There s is found by taking samples along the ray.";
}

std::string solve_in_object_space(StepBuilder& step, Notebook& note, const Query& query, const Hit& hit) {
  add_object_ray(step);
  const std::string_view about_shape = solve_shape(step, note, query, hit);
  step.line(value_id::hit, "origin + s·direction");
  if (!hit_mistakes_of(query).empty())
    return fmt::format("The ray is taken to object space. {}", about_shape);
  return fmt::format(
      "The inverse model matrix M⁻¹ takes the ray to object space. {} Since d is not normalised, s is the "
      "same in world space.",
      about_shape);
}

std::string read_from_depth_buffer(StepBuilder& step) {
  step.line(value_id::hit, "");
  step.line(value_id::s, "|hit − origin|");
  return "No intersection test is needed, because the depth buffer has already given the point.";
}

// For example "ball, 2.50 from the eye".
std::string hit_summary(const Query& query, const Hit& hit) {
  const Method method = query.recipe.method;
  const bool starts_on_near_plane =
      method == Method::unproject || method == Method::depth_buffer || query.setup.lens.orthographic;
  return fmt::format("{:.16}, {} {}", (*query.objects)[hit.object].short_name(),
                     format_number(hit.distance, 2),
                     starts_on_near_plane ? "past the near plane" : "from the eye");
}

Step step_with_hit(const StepContext& context, Notebook& note, const WorldRay& ray, const Hit& hit) {
  const Query& query = context.query;
  const bool tests_objects = query.recipe.method != Method::depth_buffer;
  if (tests_objects) note = ray_in_object_space(query, hit.object, ray);
  note.set(value_id::origin, ray.origin.vec());
  note.set(value_id::direction, ray.direction.vec());
  note.set(value_id::s, hit.distance);
  note.set(value_id::hit, hit.point.vec());
  StepBuilder builder(context, StepId::hit, Space::object, {value_id::s});
  Step step = builder.finish(tests_objects ? solve_in_object_space(builder, note, query, hit)
                                           : read_from_depth_buffer(builder));
  step.result_words = hit_summary(query, hit);
  return step;
}

// If a mistake in the hit test causes the miss, the step shows the ray that was tested against the missed
// object.
Step step_without_hit(const StepContext& context, Notebook& note, const Trace& trace) {
  StepBuilder builder(context, StepId::hit, Space::object, {});
  std::string remark = "The ray hits nothing between the near and far planes.";
  const std::vector<Hit>& correct = trace.right_pick().hits;
  if (const auto& ray = trace.pick.ray(); ray && !correct.empty() && !hit_mistakes_of(trace.query).empty()) {
    note = ray_in_object_space(trace.query, correct.front().object, *ray);
    add_object_ray(builder);
    remark = fmt::format("The test finds no hit on {}, which is under the cursor.",
                         (*trace.query.objects)[correct.front().object].short_name());
  }
  Step step = builder.finish(remark);
  step.result_words = "nothing";
  return step;
}

}  // namespace

void add_object_ray(StepBuilder& step, bool prominent) {
  const auto add = prominent ? &StepBuilder::line : &StepBuilder::detail;
  step.line(value_id::to_object, value_id::inverse_model);
  (step.*add)(value_id::o, "to_object × (origin, 1)");
  (step.*add)(value_id::d, "to_object × (direction, 0)");
  step.matrix(value_id::inverse_model);
}

Step hit_step(const Trace& trace) {
  const auto notes = std::make_shared<Notebook>();
  const StepContext context{trace.query, *notes, StepForm::shortest};
  const auto& ray = trace.pick.ray();
  Step step = ray && !trace.pick.hits.empty() ? step_with_hit(context, *notes, *ray, trace.pick.hits.front())
                                              : step_without_hit(context, *notes, trace);
  step.own_notes = notes;
  for (const Mistake mistake : hit_mistakes_of(trace.query).members())
    step.fault += fmt::format("{}{}", step.fault.empty() ? "" : " ", info_of(mistake).cause);
  return step;
}

}  // namespace pickray
