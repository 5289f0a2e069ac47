#include "explain/mesh_work.hpp"

#include <algorithm>

namespace pickray {

std::optional<MeshWork> mesh_work(const Trace& trace) {
  const Pick& pick = trace.pick;
  const auto& ray = pick.ray();
  if (!ray) return std::nullopt;
  const ObjectSet& objects = *trace.query.objects;
  std::vector<std::size_t> candidates;
  candidates.reserve(objects.size());
  for (const Hit& hit : pick.hits) candidates.push_back(hit.object);
  for (std::size_t i = 0; i < objects.size(); ++i) {
    if (clip_to(objects.placed(i).bounds, ray->origin.vec(), ray->direction.vec(), pick.range))
      candidates.push_back(i);
  }
  const auto found =
      std::ranges::find_if(candidates, [&](std::size_t index) { return objects[index].is_mesh(); });
  return found != candidates.end() ? std::optional(mesh_work_on(*found, trace)) : std::nullopt;
}

MeshWork mesh_work_on(std::size_t object, const Trace& trace) {
  const ObjectSet& objects = *trace.query.objects;
  const auto& mesh = dynamic_cast<const Mesh&>(*objects[object].surface);
  const ObjectRay ray = objects.placed(object).object_from_world * trace.pick.ray().value_or(WorldRay());
  return {object, mesh.triangle_count(), mesh.visit(ray, trace.pick.range, objects[object].own_visibility)};
}

}  // namespace pickray
