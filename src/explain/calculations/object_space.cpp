// The ray, taken into an object's own space.
#include <fmt/format.h>

#include "explain/calculations/builder.hpp"
#include "explain/numbers.hpp"

namespace pickray {

Calculation calculate_object_space(CalculationBuilder& work) {
  const auto object = work.choose_object([](const Object& one) { return one.shape != Shape::terrain; });
  if (!object) return work.finish_without("object other than terrain");
  const ObjectRay local = work.to_object_space(*object, true);
  work.line(value_id::d_length, "|d|", glm::length(local.direction.vec()));

  const std::string remark =
      "The model matrix M places the object in the world. Its inverse takes the ray back to where the shape "
      "is simple. Do "
      "not normalise d: then s is the same in both spaces.";
  const std::string name = work.objects[*object].short_name();
  const auto hit = work.objects.hit(*object, work.ray, work.input.trace.pick.range);
  if (!hit)
    return work.finish(
        remark, fmt::format("The ray misses {} in world space, so it misses in object space too.", name),
        true);
  const double s = work.line(value_id::s, "", hit->distance);
  work.line(value_id::hit_object, "o + s·d", local.at(s).vec());
  work.line(value_id::hit, "origin + s·direction", hit->point.vec());
  return work.finish(remark,
                     fmt::format("The ray hits {} at s = {} in both spaces.", name, format_number(s, 2)));
}

}  // namespace pickray
