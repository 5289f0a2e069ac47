#include "ui/kit/plot.hpp"

#include <algorithm>

#include "explain/numbers.hpp"

namespace pickray {
namespace {

Interval never_empty(Interval range) {
  return {range.min, std::max(range.max, range.min + 1e-9 * (1 + std::abs(range.min)))};
}

void for_each_tick(Interval range, double most, auto draw) {
  const double step = round_step((range.max - range.min) / std::max(most, 1.0));
  const double first = std::ceil(range.min / step - 1e-9);
  constexpr int most_ticks = 50;  // ends the loop even if rounding makes the step useless
  for (int i = 0; i < most_ticks && (first + i) * step <= range.max + 1e-9 * step; ++i) {
    draw((first + i) * step, tick_text((first + i) * step, step));
  }
}

}  // namespace

Plot::Plot(const Rect& rect, Interval x, Interval y, std::string_view x_title, std::string_view y_title)
    : area_{rect.min + glm::vec2(px(32), px(24)), rect.max - glm::vec2(px(10), px(31))},
      x_(never_empty(x)),
      y_(never_empty(y)) {
  fill_rect(area_, theme().sky);
  for_each_tick(x_, area_.size().x / px(45), [&](double value, const std::string& text) {
    const glm::vec2 foot = at({value, y_.min});
    draw_line(foot, {foot.x, area_.min.y}, faded(theme().rule, 0.6), 1);
    draw_text(foot + glm::vec2(0, px(2)), text, theme().dim, fonts().small, {0.5F, 0});
  });
  for_each_tick(y_, area_.size().y / px(24), [&](double value, const std::string& text) {
    const glm::vec2 side = at({x_.min, value});
    draw_line(side, {area_.max.x, side.y}, faded(theme().rule, 0.6), 1);
    draw_text(side - glm::vec2(px(4), 0), text, theme().dim, fonts().small, {1, 0.5F});
  });
  draw_text(rect.min, y_title, theme().dim, fonts().text);
  draw_text({area_.max.x, rect.max.y}, x_title, theme().dim, fonts().text, {1, 1});
  ImGui::PushClipRect(im(area_.inset(-px(5)).min), im(area_.inset(-px(5)).max), true);
}

glm::vec2 Plot::at(glm::dvec2 point) const {
  const glm::dvec2 fraction{(point.x - x_.min) / (x_.max - x_.min), (y_.max - point.y) / (y_.max - y_.min)};
  return area_.at(glm::clamp(fraction, -50.0, 50.0));
}

}  // namespace pickray
