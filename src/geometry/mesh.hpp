// Triangles under a BVH. Instances of a mesh share one of these.
#pragma once

#include "geometry/bvh.hpp"
#include "geometry/surface.hpp"

namespace pickray {

// The work that one ray cost.
struct BvhVisit {
  std::vector<Bounds> boxes;  // those that it met
  std::size_t box_tests = 0;
  std::size_t triangle_tests = 0;
};

class Mesh final : public Surface {
 public:
  // Positions must be finite, and indices in range.
  explicit Mesh(TriangleList list);

  // With the search_bytes() of a mesh of the same triangles, so that nothing need be built.
  Mesh(TriangleList list, std::string_view search);
  std::string search_bytes() const;

  std::optional<SurfaceHit> intersect(const ObjectRay& ray, Interval range) const override;
  std::optional<SurfaceHit> intersect_visible(const ObjectRay& ray, Interval range) const override;
  Bounds bounds() const override { return {bvh_.bounds.min + list_.origin, bvh_.bounds.max + list_.origin}; }
  const TriangleList& drawn(Detail /*detail*/) const override { return list_; }

  ModelPlace place_of(const TriangleHit& hit) const override;

  // Runs the same search as intersect() or intersect_visible(), and counts.
  BvhVisit visit(const ObjectRay& ray, Interval range, bool only_visible = false) const;

  std::size_t triangle_count() const { return list_.triangles.size(); }
  // The BVH and its copy of the triangles: all that a pick reads.
  std::size_t picking_bytes() const;

 private:
  // Corners are copied into leaf order: following indices would cost a cache miss each.
  struct LeafTriangle {
    glm::vec3 a, b, c;
    std::uint32_t index;
  };

  std::optional<SurfaceHit> nearest_hit(const ObjectRay& ray, Interval range, bool only_visible) const;
  std::optional<SurfaceHit> search(const ObjectRay& given, Interval range, bool only_visible, auto on_node,
                                   auto on_leaf) const;

  Triangle corners_of(const LeafTriangle& leaf) const;

  TriangleList list_;
  Bvh bvh_;
  BigArray<LeafTriangle> leaves_;
};

}  // namespace pickray
