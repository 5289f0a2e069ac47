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
  std::vector<glm::vec2> points = mark.points;
  if (mark.kind == Mark::Kind::arrow) {
    const float length = glm::distance(points[0], points[1]);
    if (!(length > 1)) return;
    const float head = std::min(2.2F * width + px(6), length);
    draw_arrow_head(points[1], points[1] - points[0], color, head);
    points[1] = glm::mix(points[1], points[0], 0.8F * head / length);
  }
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

bool lies_on_a_picture(const Rect& rect, const Canvas& canvas) {
  return std::ranges::any_of(canvas.marks, [&](const Mark& mark) {
    if (mark.kind != Mark::Kind::picture || mark.pen.color.a < 0.5F) return false;
    return rect.overlaps(
        {glm::min(mark.points[0], mark.points[2]), glm::max(mark.points[0], mark.points[2])});
  });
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
  const auto on_top = [](const Mark& mark) {
    return mark.kind == Mark::Kind::dot || mark.kind == Mark::Kind::ring;
  };
  for (const Mark& mark : canvas.marks) {
    if (!on_top(mark)) paint_mark(mark, painting, canvas.rect);
  }
  for (const Mark& mark : canvas.marks) {
    if (on_top(mark)) paint_mark(mark, painting, canvas.rect);
  }
  for (const FixedText& fixed : canvas.texts) paint(fixed.text, fixed.baseline, painting.lit_term);
  for (const PlacedLabel& placed : canvas.placed) {
    const float opacity = placed.label.text.runs.front().color.a;
    if (painting.over_scene || canvas.labels_cover_lines || lies_on_a_picture(placed.rect, canvas))
      fill_rect(placed.rect, faded(theme().sky, 0.8 * opacity), px(4));
    paint(placed.label.text, baseline_of(placed), painting.lit_term);
  }
  ImGui::PopClipRect();
}

}  // namespace pickray
