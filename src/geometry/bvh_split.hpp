// One step of building a BVH: splitting a range of items in two by the surface area heuristic (SAH).
// Wald, "On fast Construction of SAH-based Bounding Volume Hierarchies" (2007).
#pragma once

#include <array>
#include <limits>
#include <span>
#include <utility>

#include "geometry/bvh.hpp"
#include "geometry/float4.hpp"

namespace pickray {

struct FloatBox {
  Float4 low = Float4::all(std::numeric_limits<float>::infinity());
  Float4 high = Float4::all(-std::numeric_limits<float>::infinity());

  static FloatBox of(const BvhItem& item) {
    return {Float4::load(item.min.data()), Float4::load(item.max.data())};
  }
  void include(const FloatBox& other) {
    low = min(low, other.low);
    high = max(high, other.high);
  }
  std::array<float, 4> size() const {
    std::array<float, 4> result{};
    (high - low).store(result.data());
    return result;
  }
  // The probability that a random ray intersects a box is proportional to this.
  float half_area() const {
    const auto s = size();
    return s[0] * s[1] + s[2] * (s[0] + s[1]);
  }
};

struct ItemRun {
  std::span<BvhItem> items;
  FloatBox box;
};

ItemRun run_of(std::span<BvhItem> items);

// Splits where the expected cost for a ray is lowest. Needs at least two items; neither result is empty.
std::pair<ItemRun, ItemRun> split_by_area(const ItemRun& run);

// Splits into two equal halves along the longest axis. This works for any items.
std::pair<ItemRun, ItemRun> split_in_half(const ItemRun& run);

}  // namespace pickray
