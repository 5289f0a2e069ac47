#include "geometry/bvh_split.hpp"

#include <algorithm>
#include <array>
#include <span>

namespace pickray {
namespace {

constexpr std::size_t longest_unsampled_run = 20'000;
constexpr std::size_t sample_size = 2'000;

std::size_t longest_axis(const FloatBox& box) {
  const auto size = box.size();
  if (size[0] > size[1]) return size[0] > size[2] ? 0 : 2;
  return size[1] > size[2] ? 1 : 2;
}

// Returns twice the centre, which sorts in the same order and saves a division.
float centre_along(const BvhItem& item, std::size_t axis) {
  return item.min[axis] + item.max[axis];
}

// Partitions without a branch, by swapping every item. A branch would be mispredicted half the time.
std::size_t move_to_front(std::span<BvhItem> items, auto wanted) {
  std::size_t front = 0;
  for (BvhItem& slot : items) {
    const std::size_t step = wanted(slot) ? 1 : 0;
    std::swap(slot, items[front]);
    front += step;
  }
  return front;
}

// Partitions the items and computes both bounding boxes, in one pass over memory.
std::pair<ItemRun, ItemRun> split_and_measure(std::span<BvhItem> items, auto goes_first) {
  FloatBox first;
  FloatBox second;
  std::size_t front = 0;
  std::size_t back = items.size();
  while (true) {
    while (front < back && goes_first(items[front])) first.include(FloatBox::of(items[front++]));
    while (front < back && !goes_first(items[back - 1])) second.include(FloatBox::of(items[--back]));
    if (front == back) return {{items.first(front), first}, {items.subspan(front), second}};
    std::swap(items[front], items[back - 1]);
  }
}

template <std::size_t BinCount>
std::pair<ItemRun, ItemRun> split_with_bins(const ItemRun& run) {
  const std::size_t axis = longest_axis(run.box);
  std::array<float, 4> low{};
  run.box.low.store(low.data());
  const float start = 2 * low[axis];
  const float scale = BinCount / (2 * run.box.size()[axis]);
  if (!std::isfinite(scale)) return split_in_half(run);
  const auto bin_of = [=](const BvhItem& item) {
    const auto bin = static_cast<int>((centre_along(item, axis) - start) * scale);
    return std::min(static_cast<std::size_t>(bin), BinCount - 1);
  };

  // Sort the items into bins along the longest axis. For a long range, a sample is accurate enough.
  const std::size_t stride = run.items.size() > longest_unsampled_run ? run.items.size() / sample_size : 1;
  const std::size_t binned = run.items.size() / stride;
  std::array<FloatBox, BinCount> boxes;
  std::array<std::size_t, BinCount> counts{};
  for (std::size_t i = 0; i < binned; ++i) {
    const BvhItem& item = run.items[i * stride];
    const std::size_t bin = bin_of(item);
    boxes[bin].include(FloatBox::of(item));
    ++counts[bin];
  }

  // The cost of a cut between two bins is area times item count, summed over both sides.
  std::array<FloatBox, BinCount> from_here_on = boxes;
  for (std::size_t bin = BinCount - 1; bin-- > 0;) from_here_on[bin].include(from_here_on[bin + 1]);
  std::size_t best_cut = 0;
  float best_cost = std::numeric_limits<float>::infinity();
  std::size_t before = 0;
  for (std::size_t cut = 1; cut < BinCount; ++cut) {
    before += counts[cut - 1];
    boxes[cut].include(boxes[cut - 1]);
    const std::size_t after = binned - before;
    // An empty side costs ∞ · 0, which is NaN and so never the best.
    const float cost = boxes[cut - 1].half_area() * static_cast<float>(before) +
                       from_here_on[cut].half_area() * static_cast<float>(after);
    best_cut = cost < best_cost ? cut : best_cut;
    best_cost = cost < best_cost ? cost : best_cost;
  }
  if (best_cut == 0) return split_in_half(run);

  const auto before_cut = [&](const BvhItem& item) { return bin_of(item) < best_cut; };
  if (stride > 1) return split_and_measure(run.items, before_cut);
  const std::size_t count = move_to_front(run.items, before_cut);
  return {{run.items.first(count), boxes[best_cut - 1]}, {run.items.subspan(count), from_here_on[best_cut]}};
}

}  // namespace

ItemRun run_of(std::span<BvhItem> items) {
  ItemRun run{items, {}};
  for (const BvhItem& item : items) run.box.include(FloatBox::of(item));
  return run;
}

std::pair<ItemRun, ItemRun> split_by_area(const ItemRun& run) {
  // Most ranges are short. For those, evaluating many cuts would take longer than filling the bins.
  constexpr std::size_t longest_short_run = 48;
  return run.items.size() > longest_short_run ? split_with_bins<16>(run) : split_with_bins<4>(run);
}

std::pair<ItemRun, ItemRun> split_in_half(const ItemRun& run) {
  const std::size_t axis = longest_axis(run.box);
  const std::size_t half = run.items.size() / 2;
  std::ranges::nth_element(run.items, run.items.begin() + static_cast<std::ptrdiff_t>(half), {},
                           [axis](const BvhItem& item) { return centre_along(item, axis); });
  return {run_of(run.items.first(half)), run_of(run.items.subspan(half))};
}

}  // namespace pickray
