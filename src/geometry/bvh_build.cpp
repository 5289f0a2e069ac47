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

// Below this depth runs are halved, which no input can make deeper than Bvh::max_depth.
constexpr int last_priced_depth = 32;
constexpr std::size_t items_worth_a_thread = 20'000;
constexpr int last_threaded_depth = 1;

struct Children {
  std::array<ItemRun, 4> runs;
  std::size_t count = 1;
};

class Builder {
 public:
  // At most so many nodes have only leaves, and so many have four children.
  Builder(std::span<BvhItem> items, std::uint32_t leaf_size)
      : first_item_(items.data()),
        leaf_size_(leaf_size),
        nodes_(items.size() / (leaf_size + 1) + items.size() / 3 + 1) {}

  // NOLINTBEGIN(misc-no-recursion): at most Bvh::max_depth deep
  void fill(std::uint32_t index, const ItemRun& run, int depth) {
    const Children children = divide(run, depth);
    std::list<Job> helpers;
    BvhNode& node = nodes_[index];
    for (std::size_t i = 0; i < 4; ++i) node.children[i] = describe(children.runs[i], node, i);
    for (std::size_t i = 0; i < children.count; ++i) {
      if (node.children[i].node == 0) continue;
      const auto descend = [&, i] { fill(node.children[i].node, children.runs[i], depth + 1); };
      if (depth <= last_threaded_depth && children.runs[i].items.size() > items_worth_a_thread) {
        helpers.emplace_back(descend);
      } else {
        descend();
      }
    }
    for (const Job& helper : helpers) helper.finish();
  }

  // NOLINTEND(misc-no-recursion)

  Bvh finish() { return {std::move(nodes_), node_count_, {}}; }

 private:
  // Splits the fullest run again and again, until there are four or all are leaves.
  Children divide(const ItemRun& run, int depth) const {
    Children children{{run}};
    while (children.count < 4) {
      ItemRun& fullest = *std::ranges::max_element(children.runs, {}, [](auto& r) { return r.items.size(); });
      if (fullest.items.size() <= leaf_size_) break;
      std::tie(fullest, children.runs[children.count++]) =
          depth < last_priced_depth ? split_by_area(fullest) : split_in_half(fullest);
    }
    return children;
  }

  BvhLink describe(const ItemRun& run, BvhNode& node, std::size_t column) {
    std::array<float, 8> corners{};
    run.box.low.store(corners.data());
    run.box.high.store(&corners[3]);
    for (std::size_t row = 0; row < 6; ++row) node.planes[row][column] = corners[row];
    if (run.items.empty()) return {0, 0, 0};
    const std::uint32_t child =
        run.items.size() > leaf_size_ ? node_count_.fetch_add(1, std::memory_order_relaxed) : 0;
    return {static_cast<std::uint32_t>(run.items.data() - first_item_),
            static_cast<std::uint8_t>(std::min(run.items.size(), BvhLink::most_counted)), child & 0xFFFFFFU};
  }

  const BvhItem* first_item_;
  std::uint32_t leaf_size_;
  BigArray<BvhNode> nodes_;
  std::atomic<std::uint32_t> node_count_ = 1;
};

}  // namespace

Bvh build_bvh(std::span<BvhItem> items, std::uint32_t leaf_size) {
  if (items.empty()) return {};
  Builder builder(items, leaf_size);
  builder.fill(0, run_of(items), 0);
  Bvh bvh = builder.finish();
  for (std::size_t i = 0; i < 4; ++i) bvh.bounds.include(bvh.nodes[0].child_bounds(i));
  return bvh;
}

}  // namespace pickray
