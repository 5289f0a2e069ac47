// The intersection with a plane that has any normal.
#include <fmt/format.h>

#include "explain/calculations/builder.hpp"
#include "explain/numbers.hpp"

namespace pickray {

Calculation calculate_plane(CalculationBuilder& work) {
  const auto object = work.choose_object([](const Object& one) { return one.shape == Shape::plane; });
  if (!object) return work.finish_without("plane");
  work.stay_in_world_space();
  const auto& object_from_world = work.objects.placed(*object).object_from_world;
  const glm::dvec3 point = work.line(value_id::plane_point, "", work.objects[*object].placement.position);
  const glm::dvec3 normal =
      work.line(value_id::triangle_normal, "",
                transform_normal(object_from_world, Normal<Space::object>{{0, 1, 0}}).vec);
  const double height =
      work.line(value_id::to_plane, "dot(p_0 − origin, N)", glm::dot(point - work.ray.origin.vec(), normal));
  const double cosine =
      work.line(value_id::cosine, "dot(direction, N)", glm::dot(work.ray.direction.vec(), normal));

  const std::string remark =
      "The plane passes through p₀, and has the unit normal N. h is its signed distance from the ray's "
      "origin. The cosine is that of the angle between the ray and N.";
  constexpr double rounding_error = 1e-15;
  if (std::abs(cosine) < rounding_error)
    return work.finish(remark,
                       "Miss: the ray is parallel to the plane, so the cosine is 0 and there is no s.", true);
  const double s = work.line(value_id::s, "to_plane/cosine", height / cosine);
  const auto hit =
      Point<Space::world>::from(work.line(value_id::hit, "origin + s·direction", work.ray.at(s).vec()));
  work.given(value_id::inverse_model, object_from_world.matrix);
  const glm::dvec3 local =
      work.detail(value_id::hit_object, "T⁻¹ × (hit, 1)", (object_from_world * hit).vec());

  const std::string name = work.objects[*object].short_name();
  const std::string at = format_number(s, 2);
  if (const std::string_view where = work.out_of_range(s); !where.empty())
    return work.finish(
        remark, fmt::format("Miss: the line meets the plane at s = {}, which is {}.", at, where), true);
  if (std::abs(local.x) > 1 || std::abs(local.z) > 1)
    return work.finish(
        remark,
        fmt::format("Miss: the ray meets the infinite plane at s = {}, but outside the edges of {}.", at,
                    name),
        true);
  return work.finish(
      remark, fmt::format("Hit: the ray meets the plane at s = {}, inside the edges of {}.", at, name));
}

}  // namespace pickray
