#include "ui/kit/paint.hpp"

#include <algorithm>

#include "ui/kit/draw.hpp"

namespace pickray {
namespace {

void paint_dashes(glm::vec2 from, glm::vec2 to, Color color, float width, float dash, const Rect& visible) {
  const auto part = clip_to({{visible.min, -1}, {visible.max, 1}}, {from, 0}, {to - from, 0}, {0, 1});
  const float length = glm::distance(from, to);
  if (!part || !(length > 0)) return;
  const auto at = [&](double along) {
    return glm::mix(from, to, static_cast<float>(std::min(along, part->max)));
  };
  const double step = dash / length;
  for (int i = 0; part->min + 2 * i * step < part->max; ++i)
    draw_line(at(part->min + 2 * i * step), at(part->min + (2 * i + 1) * step), color, width);
}

void paint_stroke(const Mark& mark, Color color, float width, const Rect& visible) {
  const auto [points, head] = line_and_head_of(mark);
  if (!head.empty()) fill_polygon(head, color);
  if (mark.pen.dash == 0) return draw_path(points, color, width);
  for (std::size_t i = 1; i < points.size(); ++i)
    paint_dashes(points[i - 1], points[i], color, width, px(mark.pen.dash), visible);
}

void paint_mark(const Mark& mark, const Painting& painting, const Rect& visible) {
  const bool lit = !mark.pen.term.empty() && mark.pen.term == painting.lit_term;
  const Color color = mark.pen.color;
  const Color glow = faded(color, 0.35);
  const float width = pen(mark.pen.width);
  switch (mark.kind) {
    case Mark::Kind::area:
      return fill_polygon(mark.points, color);
    case Mark::Kind::picture:
      return draw_picture(painting.live_texture, mark.points, color.a);
    case Mark::Kind::dot:
      if (lit) draw_dot(mark.points[0], mark.radius + px(8), glow);
      draw_dot(mark.points[0], mark.radius + px(1.2F), faded(overlay_theme().sky, color.a));
      return draw_dot(mark.points[0], mark.radius, color);
    case Mark::Kind::ring:
      return draw_ring(mark.points[0], mark.radius, color, width);
    default:
      if (lit) draw_path(mark.points, glow, width + px(9));
      return paint_stroke(mark, color, width, visible);
  }
}

}  // namespace

void paint(const Typeset& text, glm::vec2 at, std::string_view lit_term) {
  for (const Typeset::Plate& plate : text.plates)
    fill_rect({at + plate.rect.min, at + plate.rect.max}, plate.color, px(5));
  for (const Typeset::TermArea& area : text.term_areas) {
    if (area.term == lit_term)
      fill_rect(Rect{at + area.rect.min, at + area.rect.max}.inset(-px(1.5F)), faded(theme().accent, 0.3),
                px(3));
  }
  for (const Typeset::Run& run : text.runs) draw_glyphs(at + run.at, run.text, run.color, run.face, run.em);
  for (Typeset::Rule rule : text.rules) {
    for (glm::vec2& point : rule.points) point += at;
    draw_path(rule.points, rule.color, px(1.1F));
  }
}

void paint(const Canvas& canvas, const Painting& painting) {
  ImGui::PushClipRect(im(canvas.rect.min), im(canvas.rect.max), true);
  for (const Mark& mark : canvas.marks) {
    if (!mark.is_on_top()) paint_mark(mark, painting, canvas.rect);
  }
  for (const Mark& mark : canvas.marks) {
    if (mark.is_on_top()) paint_mark(mark, painting, canvas.rect);
  }
  for (const FixedText& fixed : canvas.texts) paint(fixed.text, fixed.baseline, painting.lit_term);
  for (const PlacedLabel& placed : canvas.placed) {
    const float opacity = placed.label.text.runs.front().color.a;
    if (painting.over_scene || canvas.needs_background(placed))
      fill_rect(placed.rect, faded(theme().sky, label_background_opacity * opacity), px(4));
    paint(placed.label.text, baseline_of(placed), painting.lit_term);
  }
  ImGui::PopClipRect();
}

}  // namespace pickray
