#include "explain/mesh_work.hpp"

#include <algorithm>

namespace pickray {

std::optional<MeshWork> mesh_work(const Trace& trace) {
  const Pick& pick = trace.pick;
  const auto& ray = pick.ray();
  if (!ray) return std::nullopt;
  const ObjectSet& objects = *trace.query.objects;
  const auto mesh_of = [&](std::size_t index) {
    return dynamic_cast<const Mesh*>(objects[index].surface.get());
  };

  // The nearest mesh that is hit, or else one whose box the ray passes through.
  std::vector<std::size_t> candidates;
  for (const Hit& hit : pick.hits) candidates.push_back(hit.object);
  for (std::size_t i = 0; i < objects.size(); ++i) {
    if (clip_to(objects.placed(i).bounds, ray->origin.vec(), ray->direction.vec(), pick.range))
      candidates.push_back(i);
  }
  const auto found =
      std::ranges::find_if(candidates, [&](std::size_t index) { return mesh_of(index) != nullptr; });
  if (found == candidates.end()) return std::nullopt;
  const Mesh& mesh = *mesh_of(*found);
  return MeshWork{*found, mesh.triangle_count(),
                  mesh.visit(objects.placed(*found).object_from_world * *ray, pick.range,
                             objects[*found].own_visibility)};
}

}  // namespace pickray
