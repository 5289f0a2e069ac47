#include "ui/kit/paint.hpp"

#include "ui/kit/draw.hpp"

namespace pickray {
namespace {

glm::vec2 label_size(const Label& label) {
  if (label.rank == Label::Rank::spare) return text_size(label.text, fonts().small) + glm::vec2(px(4), 0);
  const float width = label.formula ? formula_width(label.text) : text_size(label.text, fonts().text).x;
  return {(label.text.empty() ? 0 : width + px(8)) + (label.badge.empty() ? 0 : px(19)), px(19)};
}

void draw_label(Rect rect, const Label& label) {
  fill_rect(rect, faded(theme().panel, 0.88 * label.color.a), label.badge.empty() ? px(3) : px(10));
  if (!label.badge.empty()) {
    draw_badge(rect.min + px(9.5F), label.badge, label.color);
    rect.min.x += px(18);
  }
  if (label.rank == Label::Rank::spare) {
    draw_text(rect.centre(), label.text, label.color, fonts().small, {0.5F, 0.5F});
  } else if (label.formula) {
    draw_formula(rect.min + glm::vec2(px(4), px(1.5F)), label.text, label.color);
  } else {
    draw_text(rect.centre(), label.text, label.color, fonts().text, {0.5F, 0.5F});
  }
}

}  // namespace

void paint_marks(const Sketch& sketch) {
  for (const Mark& mark : sketch.top_marks()) {
    if (mark.kind == Mark::Kind::dot) draw_dot(mark.at, mark.size, mark.color);
    if (mark.kind == Mark::Kind::ring) draw_ring(mark.at, mark.size, mark.color, mark.width);
    if (mark.kind == Mark::Kind::arrow_head) draw_arrow_head(mark.at, mark.heading, mark.color, mark.size);
  }
}

void paint_labels(Sketch& sketch) {
  for (const auto& [label, anchor, rect] : sketch.place_labels(label_size)) {
    const glm::vec2 nearest = glm::clamp(anchor, rect.min, rect.max);
    if (glm::distance(nearest, anchor) > px(13)) draw_line(anchor, nearest, faded(label.color, 0.8), px(1));
    draw_label(rect, label);
  }
}

}  // namespace pickray
