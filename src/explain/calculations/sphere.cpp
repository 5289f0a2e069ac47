// The intersection with a sphere anywhere in the world, from the quadratic equation.
#include <fmt/format.h>

#include "explain/calculations/builder.hpp"
#include "explain/numbers.hpp"

namespace pickray {
namespace {

// A sphere that is scaled unevenly is an ellipsoid, and has no single radius.
bool is_round_sphere(const Object& object) {
  const glm::dvec3 size = glm::abs(object.placement.scale);
  return object.shape == Shape::sphere && size.x == size.y && size.y == size.z;
}

}  // namespace

Calculation calculate_sphere(CalculationBuilder& work) {
  const auto object = work.choose_object(is_round_sphere);
  if (!object) return work.finish_without("evenly scaled sphere");
  work.stay_in_world_space();
  work.given(value_id::c_2, 1.0);  // because the direction has length 1
  const Placement& placement = work.objects[*object].placement;
  const glm::dvec3 centre = work.detail(value_id::centre, "", placement.position);
  const double radius = work.detail(value_id::radius, "", std::abs(placement.scale.x));
  const glm::dvec3 m = work.line(value_id::m, "origin − centre", work.ray.origin.vec() - centre);
  const double c_1 =
      work.line(value_id::c_1, "2·dot(m, direction)", 2 * glm::dot(m, work.ray.direction.vec()));
  const double c_0 = work.line(value_id::c_0, "dot(m, m) − R²", glm::dot(m, m) - radius * radius);
  const double discriminant = work.line(value_id::discriminant, "c_1² − 4·c_0", c_1 * c_1 - 4 * c_0);

  const std::string remark =
      "The ray is on the sphere where its distance from the centre is R. That gives a quadratic equation in "
      "s. pickray itself uses a form that is more precise for a distant sphere.";
  const std::string name = work.objects[*object].short_name();
  if (discriminant < 0)
    return work.finish(
        remark,
        fmt::format("Miss: the discriminant Δ is negative, so there is no root. The ray passes beside {}.",
                    name),
        true);
  const double s_1 =
      work.line(value_id::s_1, "(−c_1 − sqrt(discriminant))/2", (-c_1 - std::sqrt(discriminant)) / 2);
  const double s_2 =
      work.line(value_id::s_2, "(−c_1 + sqrt(discriminant))/2", (-c_1 + std::sqrt(discriminant)) / 2);
  if (work.out_of_range(s_1).empty()) {
    work.detail(value_id::s, "s_1", s_1);
    return work.finish(
        remark,
        fmt::format("Hit: the ray enters {} at the root s₁, and leaves at s₂. The smaller root is the hit.",
                    name));
  }
  if (work.out_of_range(s_2).empty()) {
    work.detail(value_id::s, "s_2", s_2);
    return work.finish(remark,
                       fmt::format("Hit, from inside: s₁ is {}, so the hit is s₂.", work.out_of_range(s_1)));
  }
  return work.finish(
      remark, fmt::format("Miss: s₁ is {}, and s₂ is {}.", work.out_of_range(s_1), work.out_of_range(s_2)),
      true);
}

}  // namespace pickray
