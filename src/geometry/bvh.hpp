// A bounding volume hierarchy with four children a node, so that one step tests four boxes.
// It knows only boxes: a mesh puts triangles in it, and a scene puts objects in it.
#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <span>
#include <vector>

#include "geometry/bounds.hpp"

namespace pickray {

// A box around one thing. Each corner is four floats, to be loaded at once.
struct alignas(32) BvhItem {
  std::array<float, 4> min, max;

  // The id rides in the spare lane. The high bits keep it from looking like a slow denormal float.
  static BvhItem make(glm::vec3 low, glm::vec3 high, std::uint32_t id) {
    return {{low.x, low.y, low.z, std::bit_cast<float>(id | id_tag)}, {high.x, high.y, high.z, 0}};
  }
  std::uint32_t id() const { return std::bit_cast<std::uint32_t>(min[3]) & ~id_tag; }

  static constexpr std::uint32_t id_tag = 1U << 30U;
};

// A child of a node: another node, or a leaf that is a run of items.
struct BvhLink {
  std::uint32_t index;  // of the node, or of the leaf's first item
  std::uint32_t count;  // of the leaf's items; 0 for a node
};

struct alignas(64) BvhNode {
  // Rows: min x, y, z, then max x, y, z. Columns: the children. An unused column is inside out.
  std::array<std::array<float, 4>, 6> planes;
  std::array<BvhLink, 4> children;

  Bounds child_bounds(std::size_t i) const {
    return {{planes[0][i], planes[1][i], planes[2][i]}, {planes[3][i], planes[4][i], planes[5][i]}};
  }
};

struct Bvh {
  static constexpr std::size_t max_depth = 48;

  std::vector<BvhNode> nodes;  // the root is first; there are none if there were no items
  Bounds bounds;
};

// Reorders the items, so that each leaf is a run of at most `leaf_size` of them.
Bvh build_bvh(std::span<BvhItem> items, std::uint32_t leaf_size);

}  // namespace pickray
