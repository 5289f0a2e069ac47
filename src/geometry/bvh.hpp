// A bounding volume hierarchy with eight children a node, so that one step tests eight boxes.
// It knows only boxes: a mesh puts triangles in it, and a scene puts objects in it.
#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <span>

#include "geometry/big_array.hpp"
#include "geometry/bounds.hpp"

namespace pickray {

// A box around one thing. Each corner is four floats, to be loaded at once.
struct alignas(16) BvhItem {
  std::array<float, 4> min, max;

  // The id rides in the spare lane. The high bits keep it from looking like a slow denormal float.
  static BvhItem make(glm::vec3 low, glm::vec3 high, std::uint32_t id) {
    return {{low.x, low.y, low.z, std::bit_cast<float>(id | id_tag)}, {high.x, high.y, high.z, 0}};
  }
  std::uint32_t id() const { return std::bit_cast<std::uint32_t>(min[3]) & ~id_tag; }

  static constexpr std::uint32_t id_tag = 1U << 30U;
};

// A child of a node, and the run of items that lies under it.
struct BvhLink {
  static constexpr std::size_t most_counted = 255;

  std::uint32_t first;
  std::uint32_t count : 8;  // stops at most_counted
  std::uint32_t node : 24;  // 0 for a leaf: the root is no node's child
};

struct alignas(64) BvhNode {
  static constexpr std::size_t width = 8;

  // Rows: min x, y, z, then max x, y, z. Columns: the children. An unused column is inside out.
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

// A run is cut down to `ideal` while its node has children to spare, but up to `most` items are not worth a
// node.
struct LeafSize {
  std::uint32_t ideal, most;
};

// Reorders the items, so that each leaf is a run of them. There must be fewer than 2^24 nodes,
// which holds for 60 million items in leaves of up to eight.
Bvh build_bvh(std::span<BvhItem> items, LeafSize leaf_size);

}  // namespace pickray
