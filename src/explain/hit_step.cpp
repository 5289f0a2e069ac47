// s is the distance that the pick found. A test checks that each formula here gives it.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <array>

#include "explain/numbers.hpp"
#include "explain/working.hpp"

namespace pickray {
namespace {

using Vector = Direction<Space::object>;

void solve_sphere(Step& step, Notebook& note, const ObjectRay& ray, double s) {
  const glm::dvec3 d = ray.direction.vec();
  const double middle = note("s_mid", -glm::dot(ray.origin.vec(), d) / glm::dot(d, d));
  note("gap", glm::length(ray.at(middle).vec()));
  step.lines.insert(step.lines.end(),
                    {{"s_mid", "−dot(o, d)/dot(d, d)"},
                     {"gap", "|o + s_mid·d|"},
                     {"s", fmt::format("s_mid {} sqrt(1 − gap²)/|d|", s <= middle ? "−" : "+")}});
  step.remark = "T⁻¹ leads to its own space, where the radius is 1.";
}

// The ray is in the box from when it has entered the last slab until it leaves the first.
void solve_box(Step& step, Notebook& note, const ObjectRay& ray, double s) {
  constexpr std::array<std::string_view, 3> names{"slab_x", "slab_y", "slab_z"};
  const glm::dvec3 o = ray.origin.vec();
  const glm::dvec3 d = ray.direction.vec();
  const Interval inside =
      clip_to({glm::dvec3(-1), glm::dvec3(1)}, o, d, {-HUGE_VAL, HUGE_VAL}).value_or(Interval());
  const bool entering = std::abs(s - inside.min) <= std::abs(s - inside.max);
  std::vector<std::string_view> crossed;
  for (int axis = 0; axis < 3; ++axis) {
    if (std::abs(d[axis]) < 1e-12 * glm::length(d)) continue;
    const bool high = (d[axis] < 0) == entering;
    const std::string_view name = crossed.emplace_back(names.at(static_cast<std::size_t>(axis)));
    note(name, ((high ? 1 : -1) - o[axis]) / d[axis]);
    step.lines.push_back({name, fmt::format("({1} − o.{0})/d.{0}", name.back(), high ? "1" : "−1")});
  }
  step.lines.push_back({"s", fmt::format("{}({})", entering ? "max" : "min", fmt::join(crossed, ", "))});
  step.remark =
      entering
          ? "T⁻¹ leads to its own space, where it is three slabs from −1 to 1. The last one entered gives s."
          : "From inside, the ray ends where it first leaves a slab.";
}

void solve_triangle(Step& step, Notebook& note, const ObjectRay& ray, const Triangle& corners) {
  const glm::dvec3 normal = glm::normalize(glm::cross(corners[1] - corners[0], corners[2] - corners[0]));
  note("A", Vector::from(corners[0]));
  note("N", Vector::from(glm::dot(normal, ray.direction.vec()) > 0 ? -normal : normal));
  step.lines.insert(step.lines.end(),
                    {{"A", "", false}, {"N", "", false}, {"s", "(dot(N, A) − dot(N, o))/dot(N, d)"}});
  step.remark = "T⁻¹ leads to its own space. There the ray meets one triangle, whose normal is N.";
}

void solve(Step& step, Notebook& note, const Query& query, const Hit& hit, const WorldRay& world_ray) {
  const Shape shape = (*query.objects)[hit.object].shape;
  const ObjectRay ray = note("T⁻¹", query.objects->placed(hit.object).object_from_world) * world_ray;
  note("o", ray.origin);
  note("d", ray.direction);
  const auto product = [&](const char* formula) {
    return step.row_vectors ? for_row_vectors(formula) : formula;
  };
  step.lines = {{"o", product("T⁻¹ × (origin, 1)")}, {"d", product("T⁻¹ × (direction, 0)")}};
  step.matrix_names = {"T⁻¹"};
  if (hit.triangle) return solve_triangle(step, note, ray, hit.triangle->corners);
  if (shape == Shape::sphere) return solve_sphere(step, note, ray, hit.distance);
  if (shape == Shape::box) return solve_box(step, note, ray, hit.distance);
  step.lines.push_back({"s", shape == Shape::plane ? "−o.y/d.y" : ""});
  step.remark = shape == Shape::plane ? "T⁻¹ leads to its own space, where it is y = 0."
                                      : "This search takes samples along the ray, and solves nothing.";
}

}  // namespace

Step hit_step(const Trace& trace) {
  const auto note = std::make_shared<Notebook>();
  Step step{StepId::hit,
            "Hit",
            Space::object,
            {},
            {},
            {},
            "The ray meets nothing between the near and far planes.",
            note.get(),
            trace.query.setup.rules().row_vectors,
            note,
            "nothing"};
  const auto& ray = trace.pick.ray();
  if (!ray || trace.pick.hits.empty()) return step;

  const Hit& hit = trace.pick.hits.front();
  (*note)("origin", ray->origin);
  (*note)("direction", ray->direction);
  (*note)("s", hit.distance);
  (*note)("hit", hit.point);
  const std::string& name = (*trace.query.objects)[hit.object].name;
  step.result_names = {"s"};
  step.result_words =
      fmt::format("{:.16}, {}", name.substr(0, name.find('\n')), format_number(hit.distance, 2));
  const Method method = trace.query.recipe.method;
  if (method == Method::unproject || method == Method::depth_buffer || trace.query.setup.lens.orthographic)
    step.result_words += " past the near plane";
  else
    step.result_words += " from the eye";
  if (method == Method::depth_buffer) {
    step.lines = {{"hit", ""}, {"s", "|hit − origin|"}};
    step.remark = "Nothing is solved: the depth buffer gave the point.";
    return step;
  }
  solve(step, *note, trace.query, hit, *ray);
  step.lines.push_back({"hit", "origin + s·direction"});
  step.remark += " d is stretched too, so s holds in the world.";
  return step;
}

}  // namespace pickray
