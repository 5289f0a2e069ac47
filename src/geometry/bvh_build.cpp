// Builds a BVH from the top down. bvh_split.hpp decides where each range of items is split.
#include <algorithm>
#include <array>
#include <list>
#include <span>
#include <tuple>

#include "geometry/bvh.hpp"
#include "geometry/bvh_split.hpp"
#include "platform/job.hpp"

namespace pickray {
namespace {

// From this depth on, ranges are split in half instead of by the surface area heuristic (SAH), so that no
// input can make the tree deeper than Bvh::max_depth.
constexpr int max_sah_depth = 32;
constexpr std::size_t min_items_per_thread = 20'000;
constexpr int last_threaded_depth = 0;

struct Children {
  std::array<ItemRun, BvhNode::width> runs;
  std::size_t count = 1;
};

class Builder {
 public:
  // Allocates for the worst case: the most nodes that can have only leaves, plus the most that can be full.
  Builder(std::span<BvhItem> items, LeafSize leaf_size)
      : first_item_(items.data()),
        leaf_size_(leaf_size),
        nodes_(items.size() / (leaf_size.most + 1) + items.size() / (BvhNode::width - 1) + 1) {}

  // NOLINTBEGIN(misc-no-recursion): at most Bvh::max_depth deep
  void fill(std::uint32_t index, const ItemRun& run, int depth) {
    const Children children = divide(run, depth);
    std::list<Job> jobs;
    BvhNode& node = nodes_[index];
    for (std::size_t i = 0; i < BvhNode::width; ++i)
      node.children[i] = write_child(children.runs[i], node, i);
    for (std::size_t i = 0; i < children.count; ++i) {
      if (node.children[i].node == 0) continue;
      const auto descend = [&, i] { fill(node.children[i].node, children.runs[i], depth + 1); };
      if (depth <= last_threaded_depth && children.runs[i].items.size() > min_items_per_thread) {
        jobs.emplace_back(descend);
      } else {
        descend();
      }
    }
    for (const Job& job : jobs) job.finish();
  }

  // NOLINTEND(misc-no-recursion)

  Bvh finish() { return {std::move(nodes_), node_count_, {}}; }

 private:
  // Repeatedly splits the range that a ray is most likely to intersect, until the node is full.
  Children divide(const ItemRun& run, int depth) const {
    const bool use_sah = depth < max_sah_depth;
    const auto priority = [&](const ItemRun& child) {
      if (child.items.size() <= leaf_size_.ideal) return -1.0F;
      return use_sah ? child.box.half_area() : static_cast<float>(child.items.size());
    };
    Children children{{run}};
    while (children.count < BvhNode::width) {
      ItemRun& next = *std::ranges::max_element(children.runs, {}, priority);
      if (priority(next) < 0) break;
      std::tie(next, children.runs[children.count++]) = use_sah ? split_by_area(next) : split_in_half(next);
    }
    return children;
  }

  // Stores the range's box in a column of the node, and returns the link to it.
  BvhLink write_child(const ItemRun& run, BvhNode& node, std::size_t column) {
    std::array<float, 8> corners{};
    run.box.low.store(corners.data());
    run.box.high.store(&corners[3]);
    for (std::size_t row = 0; row < 6; ++row) node.planes[row][column] = corners[row];
    if (run.items.empty()) return {0, 0, 0};
    const std::uint32_t child =
        run.items.size() > leaf_size_.most ? node_count_.fetch_add(1, std::memory_order_relaxed) : 0;
    return {static_cast<std::uint32_t>(run.items.data() - first_item_),
            static_cast<std::uint8_t>(std::min(run.items.size(), BvhLink::max_count)), child & 0xFFFFFFU};
  }

  const BvhItem* first_item_;
  LeafSize leaf_size_;
  BigArray<BvhNode> nodes_;
  std::atomic<std::uint32_t> node_count_ = 1;
};

}  // namespace

Bvh build_bvh(std::span<BvhItem> items, LeafSize leaf_size) {
  if (items.empty()) return {};
  Builder builder(items, leaf_size);
  builder.fill(0, run_of(items), 0);
  Bvh bvh = builder.finish();
  for (std::size_t i = 0; i < BvhNode::width; ++i) bvh.bounds.include(bvh.nodes[0].child_bounds(i));
  return bvh;
}

}  // namespace pickray
