#include "figures/kit/blend.hpp"

#include <algorithm>

namespace pickray {
namespace {

// Pairs each item of `now` with the first unpaired item of `before` that is like it. Paired items slide. The
// others fade out in the first half of the transition, or fade in during the second.
template <typename T>
void blend_all(std::vector<T> before, std::vector<T>& now, float share, auto alike, auto slide, auto fade) {
  for (T& item : now) {
    const auto twin = std::ranges::find_if(before, [&](const T& other) { return alike(other, item); });
    if (twin == before.end()) {
      fade(item, std::max(0.0F, 2 * share - 1));
    } else {
      slide(*twin, item);
      before.erase(twin);
    }
  }
  for (T& item : before) fade(item, std::max(0.0F, 1 - 2 * share));
  now.insert(now.begin(), before.begin(), before.end());
}

// The ticks of an axis share one id, so only a tick with the same number is the same tick.
bool is_same_label(const PlacedLabel& a, const PlacedLabel& b) {
  return a.label.id == b.label.id && (!a.label.is_tick() || a.label.text.text() == b.label.text.text());
}

// Marks with an id pair up by that id. Those with none pair up only if they look alike.
bool can_slide_into(const Mark& a, const Mark& b) {
  if (a.kind != b.kind || a.points.size() != b.points.size() || a.pen.term != b.pen.term) return false;
  return !a.pen.term.empty() || a.kind == Mark::Kind::picture || a.pen.color == b.pen.color;
}

}  // namespace

Canvas blend(const Canvas& from, Canvas to, float share) {
  blend_all(
      from.marks, to.marks, share, can_slide_into,
      [share](const Mark& old, Mark& mark) {
        for (std::size_t i = 0; i < mark.points.size(); ++i)
          mark.points[i] = glm::mix(old.points[i], mark.points[i], share);
        mark.pen.color = glm::mix(old.pen.color, mark.pen.color, share);
      },
      [](Mark& mark, float opacity) { mark.pen.color.a *= opacity; });
  blend_all(
      from.placed, to.placed, share, is_same_label,
      [share](const PlacedLabel& old, PlacedLabel& placed) {
        const glm::vec2 lag = (1 - share) * (old.rect.centre() - placed.rect.centre());
        placed.rect = {placed.rect.min + lag, placed.rect.max + lag};
      },
      [](PlacedLabel& placed, float opacity) {
        placed.label.text = placed.label.text.with_opacity(opacity);
      });
  blend_all(
      from.texts, to.texts, share,
      [](const FixedText& a, const FixedText& b) { return a.text.text() == b.text.text(); },
      [share](const FixedText& old, FixedText& fixed) {
        fixed.baseline = glm::mix(old.baseline, fixed.baseline, share);
      },
      [](FixedText& fixed, float opacity) { fixed.text = fixed.text.with_opacity(opacity); });
  if (from.title.text() != to.title.text())
    to.title = (share < 0.5F ? from.title : to.title).with_opacity(std::abs(2 * share - 1));
  return to;
}

}  // namespace pickray
