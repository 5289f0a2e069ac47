// A bounding volume hierarchy (BVH) with eight children per node, so that one step tests eight boxes.
// It stores only boxes: a mesh uses it for triangles, and a scene uses it for objects.
#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <span>

#include "geometry/big_array.hpp"
#include "geometry/bounds.hpp"

namespace pickray {

// The bounding box of one item. Each corner has four floats, so that one SIMD instruction can load it.
struct alignas(16) BvhItem {
  std::array<float, 4> min, max;

  // The id is stored in the unused fourth float. `id_tag` keeps it from being a denormal, which is slow.
  static BvhItem make(glm::vec3 low, glm::vec3 high, std::uint32_t id) {
    return {{low.x, low.y, low.z, std::bit_cast<float>(id | id_tag)}, {high.x, high.y, high.z, 0}};
  }
  std::uint32_t id() const { return std::bit_cast<std::uint32_t>(min[3]) & ~id_tag; }

  static constexpr std::uint32_t id_tag = 1U << 30U;
};

// One child of a node, and the range of items under it.
struct BvhLink {
  static constexpr std::size_t max_count = 255;

  std::uint32_t first;
  std::uint32_t count : 8;  // clamped to max_count
  std::uint32_t node : 24;  // 0 for a leaf: the root is no node's child
};

struct alignas(64) BvhNode {
  static constexpr std::size_t width = 8;

  // Rows: min x, y, z, then max x, y, z. Columns: the children. An unused column has min > max, so no ray
  // hits it.
  std::array<std::array<float, width>, 6> planes;
  std::array<BvhLink, width> children;

  Bounds child_bounds(std::size_t i) const {
    return {{planes[0][i], planes[1][i], planes[2][i]}, {planes[3][i], planes[4][i], planes[5][i]}};
  }
};

struct Bvh {
  static constexpr std::size_t max_depth = 48;

  BigArray<BvhNode> nodes;     // the root is first
  std::size_t node_count = 0;  // 0 if there were no items
  Bounds bounds;
};

// Leaves are split down to `ideal` items while their node has unused children. A range of up to `most` items
// stays a leaf, because a node of its own would cost more than it saves.
struct LeafSize {
  std::uint32_t ideal, most;
};

// Reorders the items, so that the items of each leaf are contiguous. There must be fewer than 2^24 nodes,
// which is enough for 60 million items in leaves of up to eight.
Bvh build_bvh(std::span<BvhItem> items, LeafSize leaf_size);

}  // namespace pickray
