// The drag that is in progress, or else the one that a press of the mouse button would start.
#include <fmt/format.h>

#include "explain/calculations/builder.hpp"

namespace pickray {

Calculation calculate_drag(CalculationBuilder& work) {
  const std::optional<Drag> drag =
      work.input.drag ? work.input.drag : start_drag(work.objects, work.query.setup, work.ray);
  if (!drag) {
    if (!work.choose_object([](const Object&) { return true; })) return work.finish_without("object");
    return work.finish("", "The ray hits nothing, so there is nothing to drag. Point at an object.", true);
  }
  const glm::dvec3 origin = work.given(value_id::origin, drag->ray.origin.vec());
  const glm::dvec3 direction = work.given(value_id::direction, drag->ray.direction.vec());
  work.detail(value_id::grabbed, "", drag->grabbed);
  work.detail(value_id::start_position, "", drag->grabbed + drag->offset);
  work.detail(value_id::triangle_normal, "", drag->normal);
  work.line(value_id::grab_offset, "start_position − grabbed", drag->offset);
  work.line(value_id::s, "dot(grabbed − origin, N)/dot(direction, N)",
            glm::dot(drag->now - origin, direction) / glm::dot(direction, direction));
  work.line(value_id::on_plane, "origin + s·direction", drag->now);
  work.line(value_id::position, "on_plane + grab_offset", drag->position());

  const bool is_horizontal = drag->normal == glm::normalize(usable_up(work.query.setup.pose));
  Calculation calculation = work.finish(
      "At the press, keep the hit point (grab) and the offset from it to the object's start position. After "
      "that, meet each ray with the plane through grab, whose normal is N. Without the offset, the object's "
      "centre would jump to the cursor.",
      fmt::format("While you drag {}, the grabbed point follows the ray on {}.",
                  work.objects[drag->object].short_name(),
                  is_horizontal ? "a horizontal plane" : "a plane that faces the camera"));
  calculation.object = drag->object;
  calculation.drag = drag;
  return calculation;
}

}  // namespace pickray
