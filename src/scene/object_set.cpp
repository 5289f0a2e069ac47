#include "scene/object_set.hpp"

#include <algorithm>

#include "geometry/bvh_walk.hpp"

namespace pickray {

ObjectSet::ObjectSet(std::vector<Object> objects) : objects_(std::move(objects)) {
  for (const Object& object : objects_) {
    const auto world_from_object = object.placement.world_from_object();
    placed_.push_back({world_from_object, object.placement.object_from_world(),
                       object.surface->bounds().transformed(world_from_object.matrix)});
    bounds_.include(placed_.back().bounds);
  }
  // Pad each box by more than the error of converting it to floats.
  const double padding = 1e-6 * bounds_.radius();
  for (std::uint32_t i = 0; i < objects_.size(); ++i) {
    const Bounds& box = placed_[i].bounds;
    items_.push_back(BvhItem::make(glm::vec3(box.min - bounds_.centre() - padding),
                                   glm::vec3(box.max - bounds_.centre() + padding), i));
  }
  bvh_ = build_bvh(items_, {1, 1});
}

std::optional<SurfaceHit> ObjectSet::intersect(std::size_t index, const ObjectRay& ray, Interval range,
                                               const TerrainSearch& search) const {
  const Object& object = objects_[index];
  const Surface& surface = *object.surface;
  if (object.shape == Shape::terrain && search.method != TerrainMethod::exact)
    return search_terrain(dynamic_cast<const Terrain&>(surface), ray, range, search).hit;
  return object.own_visibility ? surface.intersect_visible(ray, range) : surface.intersect(ray, range);
}

std::optional<Hit> ObjectSet::hit(std::size_t index, const WorldRay& ray, Interval range,
                                  const TerrainSearch& search) const {
  // The test is done in the object's own space, where its shape is simple.
  const auto& object_from_world = placed_[index].object_from_world;
  const ObjectRay local = object_from_world * ray;
  const Surface& surface = *objects_[index].surface;
  const auto found = intersect(index, local, range, search);
  if (!found) return std::nullopt;

  Normal<Space::world> normal = transform_normal(object_from_world, found->normal);
  if (glm::dot(normal.vec, ray.direction.vec()) > 0) normal.vec = -normal.vec;
  const ModelPlace place = found->triangle ? surface.place_of(*found->triangle) : ModelPlace();
  return Hit{index, found->s, ray.at(found->s), normal, found->triangle, place};
}

std::vector<Hit> ObjectSet::hits(const WorldRay& ray, Interval range, const TerrainSearch& search) const {
  std::vector<Hit> found;
  const auto test_object = [&](BvhLink leaf) {
    if (auto object_hit = hit(items_[leaf.first].id(), ray, range, search)) found.push_back(*object_hit);
    return range.max;  // objects behind a hit are wanted too
  };
  walk_bvh(bvh_, ray.origin.vec() - bounds_.centre(), ray.direction.vec(), range, test_object,
           [](const BvhNode&, unsigned) {});
  std::ranges::sort(found, {},
                    [](const Hit& object_hit) { return std::pair(object_hit.distance, object_hit.object); });
  return found;
}

}  // namespace pickray
