// Traverses a BVH with a ray, visiting the nearest box first.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <limits>

#include "geometry/bvh.hpp"
#include "geometry/float4.hpp"

namespace pickray {

using BvhEntries = std::array<float, BvhNode::width>;

// The slab test for all the boxes of a node. It uses floats, and pads the boxes by more than the rounding
// error. So it may accept a box that the ray just misses, but never rejects one that the ray intersects.
class SlabRay {
 public:
  // `origin` must be inside `root` or on its surface. The largest component of `direction` must be about 1.
  SlabRay(const Bounds& root, glm::dvec3 origin, glm::dvec3 direction) {
    const glm::dvec3 size = root.size();
    // 2^-21 is four times a float's epsilon. The tiny constant covers a root box of zero size.
    const double padding = 0x1p-21 * (size.x + size.y + size.z) + 1e-30;
    axes_ = {make_axis(0, origin.x, direction.x, padding), make_axis(1, origin.y, direction.y, padding),
             make_axis(2, origin.z, direction.z, padding)};
  }

  // Returns a bit for each child that the ray enters before `limit`, and stores each entry distance in
  // `entries`.
  unsigned test(const BvhNode& node, float limit, BvhEntries& entries) const {
    return test_four(node, 0, limit, entries) | test_four(node, 4, limit, entries) << 4U;
  }

 private:
  struct Axis {
    Float4 enter_origin, leave_origin, inverse;
    std::size_t enter_row, leave_row;
  };

  unsigned test_four(const BvhNode& node, std::size_t first, float limit, BvhEntries& entries) const {
    const auto enter = [&](const Axis& a) {
      return (Float4::load(&node.planes[a.enter_row][first]) - a.enter_origin) * a.inverse;
    };
    const auto leave = [&](const Axis& a) {
      return (Float4::load(&node.planes[a.leave_row][first]) - a.leave_origin) * a.inverse;
    };
    const Float4 last_entry =
        max(max(enter(axes_[0]), enter(axes_[1])), max(enter(axes_[2]), Float4::all(0)));
    const Float4 first_exit =
        min(min(leave(axes_[0]), leave(axes_[1])), min(leave(axes_[2]), Float4::all(limit)));
    last_entry.store(&entries[first]);
    return at_most(last_entry, first_exit);
  }

  static Axis make_axis(std::size_t row, double origin, double direction, double padding) {
    const std::size_t flip = std::signbit(direction) ? 3 : 0;
    const double margin = std::copysign(padding + 0x1p-23 * std::abs(origin), direction);
    // Keep the inverse finite, so that a ray that lies in a face cannot give 0 · ∞.
    const auto nonzero_direction = static_cast<float>(std::copysign(std::abs(direction) + 1e-18, direction));
    return {Float4::all(static_cast<float>(origin + margin)),
            Float4::all(static_cast<float>(origin - margin)), Float4::all(1 / nonzero_direction), row + flip,
            row + 3 - flip};
  }

  std::array<Axis, 3> axes_;
};

// A stack of the children that have not been visited yet, with the nearest on top.
class PendingLinks {
 public:
  struct Pending {
    BvhLink link;
    float entry;
  };

  // Pops the next child, skipping any that starts beyond `limit` because a nearer hit has been found.
  std::optional<BvhLink> next_before(float limit) {
    while (size_ > 0) {
      if (stack_[--size_].entry <= limit) return stack_[size_].link;
    }
    return std::nullopt;
  }

  // Returns the nearest of the children in `hit_mask`, and pushes the others in order of distance.
  BvhLink nearest_of(const BvhNode& node, unsigned hit_mask, const BvhEntries& entries) {
    const auto take = [&] {
      const auto child = static_cast<std::size_t>(std::countr_zero(hit_mask));
      hit_mask &= hit_mask - 1;
      return Pending{node.children[child], entries[child]};
    };
    Pending nearest = take();
    const std::size_t first_slot = size_;
    while (hit_mask != 0) {
      Pending other = take();
      if (other.entry < nearest.entry) std::swap(other, nearest);
      std::size_t slot = size_++;
      for (; slot > first_slot && stack_[slot - 1].entry < other.entry; --slot)
        stack_[slot] = stack_[slot - 1];
      stack_[slot] = other;
    }
    return nearest.link;
  }

 private:
  std::array<Pending, (BvhNode::width - 1) * Bvh::max_depth> stack_;
  std::size_t size_ = 0;
};

// Calls `on_leaf(link)` for each leaf that the ray may intersect within `range`. `on_leaf` returns the ray
// parameter beyond which the search can stop. `on_node(node, hit_mask)` is called after each node's box test.
void walk_bvh(const Bvh& bvh, glm::dvec3 origin, glm::dvec3 direction, Interval range, auto on_leaf,
              auto on_node) {
  if (bvh.node_count == 0) return;

  // Move the origin to where the ray enters the root box, so that a distant origin costs no float precision.
  const glm::dvec3 extent = glm::abs(origin) + bvh.bounds.size();
  const double root_padding = 1e-12 * (extent.x + extent.y + extent.z);
  const auto inside =
      clip_to({bvh.bounds.min - root_padding, bvh.bounds.max + root_padding}, origin, direction, range);
  if (!inside) return;
  const glm::dvec3 size = glm::abs(direction);
  const double speed = std::max({size.x, size.y, size.z});
  const SlabRay ray(bvh.bounds, origin + inside->min * direction, direction * (1 / speed));
  const auto limit_at = [&](double s) { return static_cast<float>((s - inside->min) * speed); };

  float limit = limit_at(inside->max);
  PendingLinks pending;
  for (const BvhNode* node = bvh.nodes.data();;) {
    BvhEntries entries;
    const unsigned hit_mask = ray.test(*node, limit, entries);
    on_node(*node, hit_mask);
    std::optional<BvhLink> next =
        hit_mask != 0 ? pending.nearest_of(*node, hit_mask, entries) : pending.next_before(limit);
    while (next && next->node == 0) {
      limit = limit_at(std::min(on_leaf(*next), inside->max));
      next = pending.next_before(limit);
    }
    if (!next) return;
    node = &bvh.nodes[next->node];
  }
}

}  // namespace pickray
