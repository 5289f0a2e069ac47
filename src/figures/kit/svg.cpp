#include "figures/kit/svg.hpp"

#include <fmt/format.h>

#include <array>

#include "course/book/html.hpp"
#include "files/text.hpp"

namespace pickray {
namespace {

// `role` is "fill" or "stroke".
std::string svg_paint(std::string_view role, Color color) {
  const std::string opacity = color.a < 1 ? fmt::format(R"( {}-opacity="{:.2f}")", role, color.a) : "";
  return fmt::format(R"({}="#{}"{})", role, hex_of(color), opacity);
}

std::string svg_points(std::span<const glm::vec2> points) {
  std::string text;
  for (const glm::vec2 point : points)
    text += fmt::format("{}{:.1f},{:.1f}", text.empty() ? "" : " ", point.x, point.y);
  return text;
}

std::string svg_polygon(std::span<const glm::vec2> corners, Color color) {
  return fmt::format(R"(<polygon points="{}" {}/>)", svg_points(corners), svg_paint("fill", color));
}

std::string svg_line(std::span<const glm::vec2> points, Color color, float width, float dash = 0) {
  return fmt::format(R"(<polyline points="{}" fill="none" {} stroke-width="{:.1f}"{}/>)", svg_points(points),
                     svg_paint("stroke", color), width,
                     dash > 0 ? fmt::format(R"( stroke-dasharray="{:.1f}")", dash) : "");
}

std::string svg_circle(glm::vec2 at, float radius, std::string_view paint) {
  return fmt::format(R"(<circle cx="{:.1f}" cy="{:.1f}" r="{:.1f}" {}/>)", at.x, at.y, radius, paint);
}

std::string svg_plate(const Rect& rect, Color color) {
  return fmt::format(R"(<rect x="{:.1f}" y="{:.1f}" width="{:.1f}" height="{:.1f}" rx="{:.0f}" {}/>)",
                     rect.min.x, rect.min.y, std::max(rect.size().x, 0.0F), std::max(rect.size().y, 0.0F),
                     px(4), svg_paint("fill", color));
}

std::string svg_stroke(const Mark& mark) {
  const auto [line, head] = line_and_head_of(mark);
  return svg_line(line, mark.pen.color, pen(mark.pen.width), px(mark.pen.dash)) +
         (head.empty() ? "" : svg_polygon(head, mark.pen.color));
}

std::string svg_mark(const Mark& mark, std::string_view lit_term) {
  const bool lit = !mark.pen.term.empty() && mark.pen.term == lit_term;
  const Color color = mark.pen.color;
  const Color glow = faded(color, 0.35);
  const glm::vec2 at = mark.points.front();
  switch (mark.kind) {
    case Mark::Kind::area:
      return svg_polygon(mark.points, color);
    case Mark::Kind::picture:
      return "";
    case Mark::Kind::dot:
      return (lit ? svg_circle(at, mark.radius + px(8), svg_paint("fill", glow)) : "") +
             svg_circle(
                 at, mark.radius + px(0.6F),
                 svg_paint("fill", color) + " " + svg_paint("stroke", faded(overlay_theme().sky, color.a)));
    case Mark::Kind::ring:
      return svg_circle(at, mark.radius,
                        fmt::format(R"(fill="none" {} stroke-width="{:.1f}")", svg_paint("stroke", color),
                                    pen(mark.pen.width)));
    default:
      return (lit ? svg_line(mark.points, glow, pen(mark.pen.width) + px(9)) : "") + svg_stroke(mark);
  }
}

// The reader's fonts may differ from the ones that the figure was laid out with, so each run is given its
// width.
std::string svg_run(const Typeset::Run& run, glm::vec2 at) {
  if (trimmed(run.text).empty()) return "";
  constexpr std::array face_names{"text", "roman", "italic", "bold", "mono"};
  return fmt::format(
      R"(<text class="{}" x="{:.1f}" y="{:.1f}" font-size="{:.1f}" textLength="{:.1f}" lengthAdjust="spacingAndGlyphs" {}>{}</text>)",
      face_names.at(static_cast<std::size_t>(run.face)), at.x + run.at.x, at.y + run.at.y, run.em,
      run.em * width_of(run.text, run.face), svg_paint("fill", run.color), escaped_html(run.text));
}

// An inner svg element hides whatever is outside it.
std::string clipped_to(const Rect& rect, const std::string& elements) {
  if (elements.empty()) return "";
  return fmt::format(
      R"(<svg x="{0:.0f}" y="{1:.0f}" width="{2:.0f}" height="{3:.0f}" viewBox="{0:.0f} {1:.0f} {2:.0f} {3:.0f}">{4}</svg>)",
      rect.min.x, rect.min.y, rect.size().x, rect.size().y, elements);
}

}  // namespace

std::string svg_of(const Typeset& text, glm::vec2 at, std::string_view lit_term) {
  std::string svg;
  for (const Typeset::Plate& plate : text.plates)
    svg += svg_plate({at + plate.rect.min, at + plate.rect.max}, plate.color);
  for (const Typeset::TermArea& area : text.term_areas) {
    if (area.term == lit_term)
      svg += svg_plate({at + area.rect.min, at + area.rect.max}, faded(theme().accent, 0.3));
  }
  for (const Typeset::Run& run : text.runs) svg += svg_run(run, at);
  for (Typeset::Rule rule : text.rules) {
    for (glm::vec2& point : rule.points) point += at;
    svg += svg_line(rule.points, rule.color, px(1.1F));
  }
  return svg;
}

SvgLayers svg_of(const Canvas& canvas, bool over_scene, std::string_view lit_term) {
  SvgLayers layers;
  std::string dots;
  bool is_past_a_picture = false;
  for (const Mark& mark : canvas.marks) {
    is_past_a_picture = is_past_a_picture || mark.kind == Mark::Kind::picture;
    std::string& layer = is_past_a_picture ? layers.over : layers.under;
    (mark.is_on_top() ? dots : layer) += svg_mark(mark, lit_term);
  }
  layers.over += dots;
  for (const FixedText& fixed : canvas.texts) layers.over += svg_of(fixed.text, fixed.baseline, lit_term);
  for (const PlacedLabel& placed : canvas.placed) {
    if (over_scene || canvas.needs_background(placed))
      layers.over += svg_plate(placed.rect, faded(theme().sky, label_background_opacity));
    layers.over += svg_of(placed.label.text, baseline_of(placed), lit_term);
  }
  return {clipped_to(canvas.rect, layers.under), clipped_to(canvas.rect, layers.over)};
}

}  // namespace pickray
