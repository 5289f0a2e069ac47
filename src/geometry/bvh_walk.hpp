// Following a ray down a BVH, nearest box first.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <limits>

#include "geometry/bvh.hpp"
#include "geometry/float4.hpp"

namespace pickray {

using BvhEntries = std::array<float, BvhNode::width>;

// The slab test for all the boxes of a node. It works in floats, on boxes grown by more than the
// rounding can be, so it may pass a box that the ray just misses but never fails one that it meets.
class SlabRay {
 public:
  // `origin` must be in or on `root`, and `direction` have a largest component of about 1.
  SlabRay(const Bounds& root, glm::dvec3 origin, glm::dvec3 direction) {
    const glm::dvec3 size = root.size();
    const double slack = 0x1p-21 * (size.x + size.y + size.z) + 1e-30;
    axes_ = {along(0, origin.x, direction.x, slack), along(1, origin.y, direction.y, slack),
             along(2, origin.z, direction.z, slack)};
  }

  // A bit for each child that is met before `limit`, and where each is entered.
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
    const Float4 last_in = max(max(enter(axes_[0]), enter(axes_[1])), max(enter(axes_[2]), Float4::all(0)));
    const Float4 first_out =
        min(min(leave(axes_[0]), leave(axes_[1])), min(leave(axes_[2]), Float4::all(limit)));
    last_in.store(&entries[first]);
    return at_most(last_in, first_out);
  }

  static Axis along(std::size_t row, double origin, double direction, double slack) {
    const std::size_t flip = std::signbit(direction) ? 3 : 0;
    const double margin = std::copysign(slack + 0x1p-23 * std::abs(origin), direction);
    // Never infinite, so that 0 · ∞ cannot arise for a ray that lies in a face.
    const auto pace = static_cast<float>(std::copysign(std::abs(direction) + 1e-18, direction));
    return {Float4::all(static_cast<float>(origin + margin)),
            Float4::all(static_cast<float>(origin - margin)), Float4::all(1 / pace), row + flip,
            row + 3 - flip};
  }

  std::array<Axis, 3> axes_;
};

// The children that are still to be looked at, with the nearest on top.
class PendingLinks {
 public:
  struct Pending {
    BvhLink link;
    float entry;
  };

  // A hit may have made some of them too far to matter.
  std::optional<BvhLink> next_before(float limit) {
    while (size_ > 0) {
      if (stack_[--size_].entry <= limit) return stack_[size_].link;
    }
    return std::nullopt;
  }

  // Returns the nearest of the children in `met`, and keeps the others.
  BvhLink nearest_of(const BvhNode& node, unsigned met, const BvhEntries& entries) {
    const auto take = [&] {
      const auto child = static_cast<std::size_t>(std::countr_zero(met));
      met &= met - 1;
      return Pending{node.children[child], entries[child]};
    };
    Pending nearest = take();
    const std::size_t floor = size_;
    while (met != 0) {
      Pending other = take();
      if (other.entry < nearest.entry) std::swap(other, nearest);
      std::size_t slot = size_++;
      for (; slot > floor && stack_[slot - 1].entry < other.entry; --slot) stack_[slot] = stack_[slot - 1];
      stack_[slot] = other;
    }
    return nearest.link;
  }

 private:
  std::array<Pending, (BvhNode::width - 1) * Bvh::max_depth> stack_;
  std::size_t size_ = 0;
};

// Calls `on_leaf(link)` for each leaf that the ray may meet within `range`. It returns the parameter
// beyond which nothing more is wanted. `on_node(node, met)` sees every box test.
void walk_bvh(const Bvh& bvh, glm::dvec3 origin, glm::dvec3 direction, Interval range, auto on_leaf,
              auto on_node) {
  if (bvh.node_count == 0) return;

  // Start where the ray reaches the root, so that floats lose nothing to a distant origin.
  const glm::dvec3 away = glm::abs(origin) + bvh.bounds.size();
  const double grown = 1e-12 * (away.x + away.y + away.z);
  const auto inside = clip_to({bvh.bounds.min - grown, bvh.bounds.max + grown}, origin, direction, range);
  if (!inside) return;
  const glm::dvec3 size = glm::abs(direction);
  const double speed = std::max({size.x, size.y, size.z});
  const SlabRay ray(bvh.bounds, origin + inside->min * direction, direction * (1 / speed));
  const auto limit_at = [&](double s) { return static_cast<float>((s - inside->min) * speed); };

  float limit = limit_at(inside->max);
  PendingLinks pending;
  for (const BvhNode* node = bvh.nodes.data();;) {
    BvhEntries entries;
    const unsigned met = ray.test(*node, limit, entries);
    on_node(*node, met);
    std::optional<BvhLink> next =
        met != 0 ? pending.nearest_of(*node, met, entries) : pending.next_before(limit);
    while (next && next->node == 0) {
      limit = limit_at(std::min(on_leaf(*next), inside->max));
      next = pending.next_before(limit);
    }
    if (!next) return;
    node = &bvh.nodes[next->node];
  }
}

}  // namespace pickray
