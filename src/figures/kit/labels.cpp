#include "figures/kit/labels.hpp"

#include <algorithm>

#include "geometry/bounds.hpp"

namespace pickray {
namespace {

class Placer {
 public:
  Placer(const std::vector<Label>& labels, const Rect& room, Obstacles obstacles)
      : room_(room), obstacles_(std::move(obstacles)), rivals_(obstacles_.rays) {
    for (const Label& label : labels) {
      if (label.rank != Label::Rank::spare) rivals_.push_back(label.target);
    }
  }

  std::optional<PlacedLabel> place(const Label& label) {
    std::optional<PlacedLabel> best;
    float least_cost = HUGE_VALF;
    for_each_place(label, [&](const Rect& rect, glm::vec2 anchor, float cost) {
      if (cost >= least_cost || !is_free(rect) || !is_beside_its_own(label, rect, anchor)) return;
      for (const Segment& line : obstacles_.lines) cost += distance_between(line, rect) == 0 ? 3.0F : 0.0F;
      if (cost >= least_cost) return;
      least_cost = cost;
      best = {label, rect, anchor};
    });
    if (best) obstacles_.areas.push_back(best->rect.inset(-px(2)));
    if (best && label.rank == Label::Rank::spare) rivals_.push_back(label.target);
    if (best) placed_.push_back(*best);
    return best;
  }

 private:
  static void for_each_place(const Label& label, auto visit) {
    const glm::vec2 size = label.text.size() + px(1) * glm::vec2(6, 2);
    const float wanted = std::atan2(label.heading.y, label.heading.x);
    const int turns = label.fixed_side ? 0 : 8;
    const int slides = label.target.from == label.target.to ? 0 : 3;
    for (int slide = -slides; slide <= slides; ++slide) {
      const glm::vec2 anchor =
          glm::mix(label.target.from, label.target.to, 0.5F + 0.14F * static_cast<float>(slide));
      for (int turn = -turns; turn <= turns; ++turn) {
        const float angle = wanted + 0.3927F * static_cast<float>(turn);
        const glm::vec2 way{std::cos(angle), std::sin(angle)};
        for (const float gap : {6.0F, 12.0F, 20.0F}) {
          const glm::vec2 centre = anchor + px(gap) * way + glm::clamp(1.5F * way, -1.0F, 1.0F) * size / 2.0F;
          visit(Rect{centre - size / 2.0F, centre + size / 2.0F}, anchor,
                0.1F * gap + 0.3F * static_cast<float>(std::abs(turn) + std::abs(slide)));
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

  // A point that lies on a line may be labelled beside that line.
  static bool misleads(const Segment& rival, const Segment& own, const Rect& rect, glm::vec2 anchor) {
    return distance_between(rival, anchor) > px(4) &&
           distance_between(rival, rect) < distance_between(own, rect) - 0.01F;
  }

  bool is_beside_its_own(const Label& label, const Rect& rect, glm::vec2 anchor) const {
    const auto steals = [&](const PlacedLabel& other) {
      return misleads(label.target, other.label.target, other.rect, other.anchor);
    };
    return std::ranges::none_of(
               rivals_, [&](const Segment& rival) { return misleads(rival, label.target, rect, anchor); }) &&
           std::ranges::none_of(placed_, steals);
  }

  Rect room_;
  Obstacles obstacles_;
  std::vector<Segment> rivals_;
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
