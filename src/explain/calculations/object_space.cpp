// The ray, taken into an object's own space.
#include <fmt/format.h>

#include "explain/calculations/builder.hpp"
#include "explain/numbers.hpp"

namespace pickray {
namespace {

// The figure is seen from above, where a ray that misses may seem to hit.
std::string_view note_on_height(const WorldRay& ray, const Bounds& box) {
  const Bounds column{{box.min.x, -HUGE_VAL, box.min.z}, {box.max.x, HUGE_VAL, box.max.z}};
  const auto part = clip_to(column, ray.origin.vec(), ray.direction.vec(), {});
  if (!part) return "";
  if (clip_to(box, ray.origin.vec(), ray.direction.vec(), {}))
    return " The view from above may hide the gap.";
  return ray.at(part->min).y > box.max.y ? " It passes above it." : " It passes below it.";
}

}  // namespace

Calculation calculate_object_space(CalculationBuilder& work) {
  const auto object = work.choose_object([](const Object& one) { return one.shape != Shape::terrain; });
  if (!object) return work.finish_without("object other than terrain");
  const ObjectRay local = work.to_object_space(*object, true);
  work.line(value_id::d_length, "|d|", glm::length(local.direction.vec()));

  const std::string remark =
      "The model matrix M places the object in the world. Its inverse takes the ray back to where the shape "
      "is simple. Do not normalise d: then s is the same in both spaces.";
  const std::string name = work.objects[*object].short_name();
  const auto hit = work.objects.hit(*object, work.ray, work.input.trace.pick.range);
  if (!hit) {
    const std::string_view note = note_on_height(work.ray, work.objects.placed(*object).bounds);
    return work.finish(remark, fmt::format("The ray misses {} in both spaces.{}", name, note), true);
  }
  const double s = work.line(value_id::s, "", hit->distance);
  work.line(value_id::hit_object, "o + s·d", local.at(s).vec());
  work.line(value_id::hit, "origin + s·direction", hit->point.vec());
  return work.finish(remark,
                     fmt::format("The ray hits {} at s = {} in both spaces.", name, format_number(s, 2)));
}

}  // namespace pickray
