// A triangle mesh with a BVH for fast ray intersection. All instances of a mesh share one Mesh.
#pragma once

#include "geometry/bvh.hpp"
#include "geometry/surface.hpp"

namespace pickray {

// One step of the search: the test of a node's child boxes, or the test of a leaf's triangles.
struct BvhStep {
  std::vector<Bounds> entered{},
      missed{};  // a box also counts as missed if it is beyond the nearest hit so far
  std::vector<Triangle> triangles{};

  bool is_leaf() const { return !triangles.empty(); }
};

// The work that the search did for one ray.
struct BvhVisit {
  std::vector<BvhStep> steps;  // empty if the ray misses the box around the whole mesh
  std::size_t box_tests = 0;
  std::size_t triangle_tests = 0;
};

class Mesh final : public Surface {
 public:
  // Positions must be finite, and indices in range.
  explicit Mesh(TriangleList list);

  // Restores the BVH from the serialized_bvh() of a mesh with the same triangles, instead of building it.
  Mesh(TriangleList list, std::string_view bvh_bytes);
  std::string serialized_bvh() const;

  std::optional<SurfaceHit> intersect(const ObjectRay& ray, Interval range) const override;
  std::optional<SurfaceHit> intersect_visible(const ObjectRay& ray, Interval range) const override;
  Bounds bounds() const override { return {bvh_.bounds.min + list_.origin, bvh_.bounds.max + list_.origin}; }
  const TriangleList& drawn(Detail /*detail*/) const override { return list_; }

  ModelPlace place_of(const TriangleHit& hit) const override;

  // Runs the same search as intersect() or intersect_visible(), and counts the tests.
  BvhVisit visit(const ObjectRay& ray, Interval range, bool only_visible = false) const;

  std::size_t triangle_count() const { return list_.triangles.size(); }
  // The memory that a pick reads: the BVH and its copy of the triangles.
  std::size_t picking_bytes() const;

 private:
  // The corners are copied into leaf order, because looking each one up by index would cause a cache miss.
  struct LeafTriangle {
    glm::vec3 a, b, c;
    std::uint32_t index;
  };

  std::optional<SurfaceHit> nearest_hit(const ObjectRay& ray, Interval range, bool only_visible) const;
  std::optional<SurfaceHit> search(const ObjectRay& object_ray, Interval range, bool only_visible,
                                   auto on_node, auto on_leaf) const;

  Triangle corners_of(const LeafTriangle& leaf) const;

  TriangleList list_;
  Bvh bvh_;
  BigArray<LeafTriangle> leaves_;
};

}  // namespace pickray
