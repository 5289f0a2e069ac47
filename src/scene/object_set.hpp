// The objects of a scene, with a BVH for picking them. A set is immutable: an edit creates a new one. So a
// pointer to a set can be kept as an undo step, and a cache can compare pointers to detect a change.
#pragma once

#include <span>

#include "geometry/bvh.hpp"
#include "geometry/terrain_search.hpp"
#include "scene/object.hpp"

namespace pickray {

using WorldRay = Ray<Space::world>;

struct Hit {
  std::size_t object = 0;
  double distance = 0;
  Point<Space::world> point;
  Normal<Space::world> normal;            // on the side that the ray came from
  std::optional<TriangleHit> triangle{};  // its corners are in object space
  ModelPlace place{};
};

class ObjectSet {
 public:
  static constexpr std::size_t max_objects = 200'000;

  struct Placed {
    Transform<Space::world, Space::object> world_from_object;
    Transform<Space::object, Space::world> object_from_world;
    Bounds bounds;  // in world space
  };

  explicit ObjectSet(std::vector<Object> objects);

  const std::vector<Object>& all() const { return objects_; }
  const Object& operator[](std::size_t index) const { return objects_.at(index); }
  const Placed& placed(std::size_t index) const { return placed_.at(index); }
  std::size_t size() const { return objects_.size(); }
  const Bounds& bounds() const { return bounds_; }

  // Returns one hit for each object that the ray intersects within `range`, nearest first.
  std::vector<Hit> hits(const WorldRay& ray, Interval range, const TerrainSearch& search = {}) const;

  std::optional<Hit> hit(std::size_t index, const WorldRay& ray, Interval range,
                         const TerrainSearch& search = {}) const;

  // The test of one object's surface, for a ray that is already in its object space.
  std::optional<SurfaceHit> intersect(std::size_t index, const ObjectRay& ray, Interval range,
                                      const TerrainSearch& search) const;

 private:
  std::vector<Object> objects_;
  std::vector<Placed> placed_;
  Bounds bounds_;
  std::vector<BvhItem> items_;  // relative to the centre of bounds_, so that floats stay precise
  Bvh bvh_;
};

using Objects = std::shared_ptr<const ObjectSet>;

inline Objects make_objects(std::vector<Object> objects) {
  return std::make_shared<const ObjectSet>(std::move(objects));
}

}  // namespace pickray
