#include "explain/calculations/builder.hpp"

#include <fmt/format.h>

#include "explain/hit_step.hpp"
#include "scene/mistaken_hits.hpp"

namespace pickray {

CalculationBuilder::CalculationBuilder(const CalculationInput& from, const WorldRay& world_ray)
    : input(from),
      query(from.trace.query),
      objects(*query.objects),
      ray(world_ray),
      noted(from.trace.pick.derivation.notes),
      context_{query, *notes_, StepForm::shortest},
      step_(context_, from.view.step, Space::world, {}) {
  given(value_id::origin, ray.origin.vec());
  given(value_id::direction, ray.direction.vec());
}

std::optional<std::size_t> CalculationBuilder::choose_object(bool (*suitable)(const Object&)) {
  const auto selected = static_cast<std::size_t>(input.view.selected);
  if (input.view.selected >= 0 && selected < objects.size() && suitable(objects[selected]))
    return object_ = selected;
  for (const Hit& hit : objects.hits(ray, input.trace.pick.range)) {
    if (suitable(objects[hit.object])) return object_ = hit.object;
  }
  double least_degrees = HUGE_VAL;
  for (std::size_t index = 0; index < objects.size(); ++index) {
    if (!suitable(objects[index])) continue;
    const double degrees =
        degrees_between(objects.placed(index).bounds.centre() - ray.origin.vec(), ray.direction.vec());
    if (degrees >= least_degrees) continue;
    least_degrees = degrees;
    object_ = index;
  }
  return object_;
}

ObjectRay CalculationBuilder::to_object_space(std::size_t object, bool prominent) {
  const auto& object_from_world = objects.placed(object).object_from_world;
  const ObjectRay local = object_from_world * ray;
  given(value_id::inverse_model, object_from_world.matrix);
  given(value_id::model, objects.placed(object).world_from_object.matrix);
  given(value_id::position, objects[object].placement.position);
  given(value_id::size, objects[object].placement.scale);
  given(value_id::o, local.origin.vec());
  given(value_id::d, local.direction.vec());
  add_object_ray(step_, prominent);
  return local;
}

void CalculationBuilder::stay_in_world_space() {
  given(value_id::o, ray.origin.vec());
  given(value_id::d, ray.direction.vec());
}

std::string_view CalculationBuilder::out_of_range(double s) const {
  const Interval range = input.trace.pick.range;
  if (range.contains(s)) return "";
  if (s > range.max) return "beyond the far plane";
  return s < 0 ? "behind the ray's origin" : "nearer than the near plane";
}

Calculation CalculationBuilder::finish(std::string remark, std::string outcome, bool is_miss) {
  if (object_ && !hit_mistakes_of(query).empty())
    remark = "This is the correct test, without the mistakes that are switched on. " + remark;
  Calculation calculation{step_.finish(std::move(remark)), std::move(outcome), is_miss, object_};
  calculation.step.own_notes = notes_;
  return calculation;
}

Calculation CalculationBuilder::finish_without(std::string_view missing) {
  return finish(
      "",
      fmt::format(
          "This scene has no {}. Add one in the Objects panel, or open an example from the Scene menu.",
          missing),
      true);
}

}  // namespace pickray
