#include "figures/observer/sketch.hpp"

#include <algorithm>

namespace pickray {
namespace {

// A label that has faded further than this cannot be read, so it gives up its room to the others.
constexpr float faintest_label = 0.25F;

}  // namespace

Sketch::Sketch(ViewDrawing& drawing, Canvas& canvas)
    : overlay_(&drawing.overlay),
      canvas_(&canvas),
      only_(drawing.scene_view.shot.only),
      picture_from_world_(drawing.scene_view.shot.picture_from_world),
      clip_from_picture_(drawing.scene_view.shot.gl_from_clip() * drawing.scene_view.shot.clip_from_picture) {
  drawing.overlay = Overlay({drawing.viewport.width, drawing.viewport.height});
}

std::optional<glm::vec2> Sketch::on_screen(PicturePoint position) const {
  const glm::dvec4 clip = clip_from_picture_ * position;
  constexpr double furthest_ndc = 20;  // far outside the view, but still small enough for a float
  const double reach = furthest_ndc * clip.w;
  if (!(position.w > 0 && std::abs(clip.x) < reach && std::abs(clip.y) < reach)) return std::nullopt;
  return canvas_->rect.at(glm::dvec2(clip.x, -clip.y) / clip.w * 0.5 + 0.5);
}

// The part of a segment that is on the canvas.
std::optional<Segment> Sketch::on_screen(PicturePoint from, PicturePoint to) const {
  glm::dvec4 start = clip_from_picture_ * from;
  glm::dvec4 end = clip_from_picture_ * to;
  if (!(from.w > 0 && to.w > 0) || !clip_segment(start, end, 1)) return std::nullopt;
  const auto place = [&](glm::dvec4 clip) {
    return canvas_->rect.at(glm::dvec2(clip.x, -clip.y) / clip.w * 0.5 + 0.5);
  };
  return Segment(place(start), place(end));
}

void Sketch::line(PicturePoint from, PicturePoint to, Stroke stroke) {
  // Clip the line at the eye. The perspective divide would make what is behind the eye reappear on the other
  // side.
  const double least_w = 1e-12 * std::max(from.w, to.w);
  if (!(least_w > 0) || stroke.color.a <= 0) return;
  if (from.w < least_w) from = glm::mix(from, to, (least_w - from.w) / (to.w - from.w));
  if (to.w < least_w) to = glm::mix(to, from, (least_w - to.w) / (from.w - to.w));
  stroke.width *= pen(1) * style().pixel_ratio;
  stroke.dash *= px(1) * style().pixel_ratio;
  overlay_->line(clip_from_picture_ * from, clip_from_picture_ * to, stroke);
}

void Sketch::loop(std::span<const PicturePoint> corners, const Stroke& stroke) {
  for (std::size_t i = 0; i < corners.size(); ++i)
    line(corners[i], corners[(i + 1) % corners.size()], stroke);
}

void Sketch::box(const Bounds& bounds, const glm::dmat4& picture_from_box, const Stroke& stroke) {
  const auto corner = [&](int index) { return picture_from_box * glm::dvec4(bounds.corner(index), 1); };
  for (int index = 0; index < 8; ++index) {
    for (const int axis : {1, 2, 4}) {
      if ((index & axis) == 0) line(corner(index), corner(index | axis), stroke);
    }
  }
}

void Sketch::bold_line(PicturePoint from, PicturePoint to, const Stroke& stroke, bool with_head) {
  const Stroke edge{faded(overlay_theme().sky, 0.85 * stroke.color.a), stroke.width + 1.8, stroke.hidden,
                    stroke.dash};
  line(from, to, edge);
  with_head ? arrow(from, to, stroke) : line(from, to, stroke);
}

void Sketch::ray(PicturePoint from, PicturePoint to, const Stroke& stroke, bool with_head) {
  bold_line(from, to, stroke, with_head);
  if (const auto seen = on_screen(from, to); seen && stroke.color.a > 0)
    canvas_->obstacles.rays.push_back(*seen);
}

void Sketch::arrow(PicturePoint from, PicturePoint to, const Stroke& stroke) {
  line(from, to, stroke);
  const auto seen = on_screen(from, to);
  if (!seen || !on_screen(to) || glm::distance(seen->from, seen->to) < px(8)) return;
  const glm::vec2 way =
      px(1) * glm::normalize(seen->to - seen->from) * static_cast<float>(2 * stroke.width + 7);
  const glm::vec2 side = 0.42F * glm::vec2(-way.y, way.x);
  canvas_->area({seen->to + 0.15F * way, seen->to - 0.85F * way + side, seen->to - 0.85F * way - side},
                stroke.color);
}

void Sketch::face(std::span<const PicturePoint> corners, Color color, float hidden) {
  if (std::ranges::any_of(corners, [](PicturePoint position) { return position.w <= 0; })) return;
  for (std::size_t i = 2; i < corners.size(); ++i) {
    overlay_->triangle({clip_from_picture_ * corners[0], clip_from_picture_ * corners[i - 1],
                        clip_from_picture_ * corners[i]},
                       color, hidden);
  }
}

void Sketch::picture(const std::array<PicturePoint, 4>& corners, float opacity) {
  std::array<glm::dvec4, 4> clip{};
  std::ranges::transform(corners, clip.begin(),
                         [this](PicturePoint position) { return clip_from_picture_ * position; });
  overlay_->picture(clip, opacity);
}

void Sketch::dot(PicturePoint position, float radius, Color color, std::string_view term) {
  if (const auto at = on_screen(position)) canvas_->dot(*at, {color, 1, 0, term}, radius);
}

void Sketch::ring(PicturePoint position, float radius, Color color) {
  if (const auto at = on_screen(position)) canvas_->ring(*at, {color, 2}, radius);
}

void Sketch::label(std::string_view id, PicturePoint position, Typeset text, glm::vec2 heading,
                   Label::Rank rank) {
  const auto at = on_screen(position);
  if (at && !text.runs.empty() && text.runs.front().color.a > faintest_label)
    canvas_->label(id, {std::move(text), *at, heading, rank});
}

void Sketch::label_line(std::string_view id, PicturePoint from, PicturePoint to, Typeset text,
                        glm::vec2 heading, Label::Rank rank) {
  const auto seen = on_screen(from, to);
  if (seen && text.runs.front().color.a > faintest_label)
    canvas_->label(id, {std::move(text), *seen, heading, rank});
}

}  // namespace pickray
