#include "figures/kit/labels.hpp"

#include <algorithm>
#include <numbers>

#include "geometry/bounds.hpp"

namespace pickray {
namespace {

// Each position for a label has a cost, and the cheapest one is taken. These weights make a label move to
// the other side of its target, or to its widest gap, before it covers a line.
constexpr float cost_per_line_covered = 3;
constexpr float cost_per_unit_of_gap = 0.1F;
constexpr float cost_per_step = 0.3F;  // around the target, or along it

constexpr int steps_per_half_turn = 8;
constexpr int steps_along_half_segment = 3;
constexpr float step_along_segment = 0.14F;  // as a fraction of its length, so labels stay clear of its ends

class Placer {
 public:
  Placer(const std::vector<Label>& labels, const Rect& room, Obstacles obstacles)
      : room_(room), obstacles_(std::move(obstacles)), other_targets_(obstacles_.rays) {
    for (const Label& label : labels) {
      if (label.rank != Label::Rank::spare) other_targets_.push_back(label.target);
    }
  }

  std::optional<PlacedLabel> place(const Label& label) {
    std::optional<PlacedLabel> best;
    float least_cost = HUGE_VALF;
    for_each_place(label, [&](const Rect& rect, glm::vec2 anchor, float cost) {
      if (cost >= least_cost || !is_free(rect) || !is_unambiguous(label, rect, anchor)) return;
      for (const Segment& line : obstacles_.lines) {
        if (distance_between(line, rect) == 0) cost += cost_per_line_covered;
      }
      if (cost >= least_cost) return;
      least_cost = cost;
      best = {label, rect, anchor};
    });
    if (!best) return std::nullopt;
    obstacles_.areas.push_back(best->rect.inset(-px(2)));
    if (label.rank == Label::Rank::spare) other_targets_.push_back(label.target);
    placed_.push_back(*best);
    return best;
  }

 private:
  static void for_each_place(const Label& label, auto visit) {
    const glm::vec2 size = label.text.size() + px(1) * glm::vec2(6, 2);
    const float wanted = std::atan2(label.heading.y, label.heading.x);
    const int turns = label.fixed_side ? 0 : steps_per_half_turn;
    const int slides = label.target.from == label.target.to ? 0 : steps_along_half_segment;
    for (int slide = -slides; slide <= slides; ++slide) {
      const glm::vec2 anchor =
          glm::mix(label.target.from, label.target.to, 0.5F + step_along_segment * static_cast<float>(slide));
      for (int turn = -turns; turn <= turns; ++turn) {
        const float angle =
            wanted + std::numbers::pi_v<float> * static_cast<float>(turn) / steps_per_half_turn;
        const glm::vec2 way{std::cos(angle), std::sin(angle)};
        for (const float gap : {6.0F, 12.0F, 20.0F}) {
          const glm::vec2 centre = anchor + px(gap) * way + glm::clamp(1.5F * way, -1.0F, 1.0F) * size / 2.0F;
          visit(Rect{centre - size / 2.0F, centre + size / 2.0F}, anchor,
                cost_per_unit_of_gap * gap +
                    cost_per_step * static_cast<float>(std::abs(turn) + std::abs(slide)));
        }
      }
    }
  }

  bool is_free(const Rect& rect) const {
    return room_.contains(rect.min) && room_.contains(rect.max) &&
           std::ranges::none_of(obstacles_.areas, [&](const Rect& area) { return area.overlaps(rect); }) &&
           std::ranges::none_of(obstacles_.rays,
                                [&](const Segment& ray) { return distance_between(ray, rect) < px(2); });
  }

  // True if a label in `rect` would seem to name `rival`. A point that lies on a line may be labelled beside
  // that line.
  static bool misleads(const Segment& rival, const Segment& own, const Rect& rect, glm::vec2 anchor) {
    return distance_between(rival, anchor) > px(4) &&
           distance_between(rival, rect) < distance_between(own, rect) - 0.01F;
  }

  bool is_unambiguous(const Label& label, const Rect& rect, glm::vec2 anchor) const {
    const auto steals = [&](const PlacedLabel& other) {
      return misleads(label.target, other.label.target, other.rect, other.anchor);
    };
    return std::ranges::none_of(
               other_targets_,
               [&](const Segment& rival) { return misleads(rival, label.target, rect, anchor); }) &&
           std::ranges::none_of(placed_, steals);
  }

  Rect room_;
  Obstacles obstacles_;
  std::vector<Segment> other_targets_;
  std::vector<PlacedLabel> placed_;
};

}  // namespace

float distance_between(const Segment& segment, glm::vec2 point) {
  const glm::vec2 span = segment.to - segment.from;
  const float along = glm::dot(point - segment.from, span) / std::max(glm::dot(span, span), 1e-12F);
  return glm::distance(point, segment.from + std::clamp(along, 0.0F, 1.0F) * span);
}

float distance_between(const Segment& segment, const Rect& rect) {
  const Bounds box{{rect.min, -1}, {rect.max, 1}};
  if (clip_to(box, {segment.from, 0}, {segment.to - segment.from, 0}, {0, 1})) return 0;
  const auto to_rect = [&](glm::vec2 point) {
    return glm::distance(point, glm::clamp(point, rect.min, rect.max));
  };
  return std::min({to_rect(segment.from), to_rect(segment.to), distance_between(segment, rect.min),
                   distance_between(segment, rect.max),
                   distance_between(segment, glm::vec2(rect.min.x, rect.max.y)),
                   distance_between(segment, glm::vec2(rect.max.x, rect.min.y))});
}

std::vector<PlacedLabel> place_labels(std::vector<Label> labels, const Rect& room, Obstacles obstacles) {
  std::ranges::stable_sort(labels, {}, &Label::rank);
  Placer placer(labels, room, std::move(obstacles));
  std::vector<PlacedLabel> placed;
  for (const Label& label : labels) {
    if (auto one = placer.place(label)) placed.push_back(std::move(*one));
  }
  return placed;
}

}  // namespace pickray
