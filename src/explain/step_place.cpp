#include "explain/step_place.hpp"

#include "explain/value_ids.hpp"

namespace pickray {

std::optional<StepPlace> place_of(const Step& step, const Trace& trace) {
  const Pick& pick = trace.pick;
  const auto& ray = pick.ray();
  if (!ray || step.id <= StepId::ndc) return std::nullopt;
  if (step.id == StepId::hit && pick.hits.empty()) return std::nullopt;
  if (step.id >= StepId::round_trip && pick.round_trip) return StepPlace{pick.round_trip->point.vec()};

  const Frustum<double> camera = frustum_of(trace.query.setup);
  const auto from_view = [&](glm::dvec3 v, double w) {
    return glm::dvec3(camera.world_from_view.matrix * glm::dvec4(v, w));
  };
  const std::string_view name = step.result_names.front();
  const glm::dvec3 result = step.result().xyz();
  const glm::dvec3 origin = ray->origin.vec();
  if (name == value_id::d_view) return StepPlace{origin, from_view(result, 0)};
  if (name == value_id::d_world || name == value_id::direction) return StepPlace{origin, result};
  if (name == value_id::p_view || name == value_id::q) return StepPlace{from_view(result, 1)};
  if (name == value_id::x_0) {
    const double depth = camera.orthographic ? camera.near_depth : 1;
    return StepPlace{from_view({result.x, result.y, camera.rules.forward_z * depth}, 1)};
  }
  if (name == value_id::h_1 || name == value_id::depth)
    return StepPlace{pick.derivation.point.value_or(ray->origin).vec()};
  return StepPlace{result};
}

}  // namespace pickray
