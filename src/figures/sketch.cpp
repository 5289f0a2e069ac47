#include "figures/sketch.hpp"

#include <algorithm>

namespace pickray {

Sketch::Sketch(ViewDrawing& drawing, const Rect& rect)
    : overlay_(&drawing.overlay),
      rect_(rect),
      only_(drawing.look.shot.only),
      density_(style().density),
      mark_scale_(px(std::clamp(rect.size().y / px(350), 0.7F, 1.0F))),
      picture_from_world_(drawing.look.shot.picture_from_world),
      clip_from_picture_(drawing.look.shot.gl_from_clip() * drawing.look.shot.clip_from_picture) {
  drawing.overlay = Overlay({drawing.viewport.width, drawing.viewport.height});
}

std::optional<glm::vec2> Sketch::on_screen(Spot spot) const {
  const glm::dvec4 clip = clip_from_picture_ * spot;
  const double reach = 20 * clip.w;
  if (!(spot.w > 0 && std::abs(clip.x) < reach && std::abs(clip.y) < reach)) return std::nullopt;
  return rect_.at(glm::dvec2(clip.x, -clip.y) / clip.w * 0.5 + 0.5);
}

void Sketch::line(Spot from, Spot to, Stroke stroke) {
  // Under the division by w, what is behind the eye would come back from the other side.
  const double least_w = 1e-12 * std::max(from.w, to.w);
  if (!(least_w > 0) || stroke.color.a <= 0) return;
  if (from.w < least_w) from = glm::mix(from, to, (least_w - from.w) / (to.w - from.w));
  if (to.w < least_w) to = glm::mix(to, from, (least_w - to.w) / (from.w - to.w));
  stroke.width *= pen(mark_scale_ / px(1)) * density_;
  stroke.dash *= px(1) * density_;
  overlay_->line(clip_from_picture_ * from, clip_from_picture_ * to, stroke);
}

void Sketch::loop(std::span<const Spot> corners, const Stroke& stroke) {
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

void Sketch::bold_line(Spot from, Spot to, const Stroke& stroke, bool with_head) {
  const Stroke edge{faded(marks().sky, 0.85 * stroke.color.a), stroke.width + 1.8, stroke.hidden,
                    stroke.dash};
  for (const Stroke& layer : {edge, stroke}) with_head ? arrow(from, to, layer) : line(from, to, layer);
}

void Sketch::arrow(Spot from, Spot to, const Stroke& stroke) {
  const auto tail = on_screen(from);
  const auto tip = on_screen(to);
  line(from, to, stroke);
  if (!tail || !tip || glm::distance(*tail, *tip) < px(4)) return;
  const auto size = static_cast<float>(mark_scale_ * (2 * stroke.width + 6));
  marks_.push_back({Mark::Kind::arrow_head, *tip + 0.5F * size * glm::normalize(*tip - *tail), size,
                    stroke.color, *tip - *tail});
  keep_clear({*tip - size / 2, *tip + size / 2});
}

void Sketch::face(std::span<const Spot> corners, Color color, float hidden) {
  if (std::ranges::any_of(corners, [](Spot spot) { return spot.w <= 0; })) return;
  for (std::size_t i = 2; i < corners.size(); ++i) {
    overlay_->triangle({clip_from_picture_ * corners[0], clip_from_picture_ * corners[i - 1],
                        clip_from_picture_ * corners[i]},
                       color, hidden);
  }
}

void Sketch::picture(const std::array<Spot, 4>& corners, float opacity) {
  std::array<glm::dvec4, 4> clip{};
  std::ranges::transform(corners, clip.begin(), [this](Spot spot) { return clip_from_picture_ * spot; });
  overlay_->picture(clip, opacity);
}

void Sketch::dot(Spot spot, float radius, Color color) {
  const auto at = on_screen(spot);
  if (!at) return;
  const float size = mark_scale_ * radius;
  marks_.push_back({Mark::Kind::dot, *at, size + px(1), faded(marks().sky, color.a)});
  marks_.push_back({Mark::Kind::dot, *at, size, color});
  if (radius >= 4) keep_clear({*at - size, *at + size});
}

void Sketch::ring(Spot spot, float radius, Color color) {
  const auto at = on_screen(spot);
  if (!at) return;
  const float size = mark_scale_ * radius;
  marks_.push_back({Mark::Kind::ring, *at, size, faded(marks().sky, color.a), {}, 4 * mark_scale_});
  marks_.push_back({Mark::Kind::ring, *at, size, color, {}, 2 * mark_scale_});
  keep_clear({*at - 0.8F * size, *at + 0.8F * size});
}

void Sketch::label(Spot spot, Label label) {
  const auto at = on_screen(spot);
  if (at && rect_.contains(*at) && label.color.a > 0.25F) labels_.emplace_back(*at, std::move(label));
}

std::optional<Rect> Sketch::place(glm::vec2 anchor, glm::vec2 size, const Label& label) const {
  const bool spare = label.rank == Label::Rank::spare;
  const float wanted = std::atan2(label.heading.y, label.heading.x);
  const auto candidate = [&](float gap, float turn) {
    const glm::vec2 way{std::cos(wanted + turn), std::sin(wanted + turn)};
    const glm::vec2 centre = anchor + px(gap) * way + glm::clamp(1.6F * way, -1.0F, 1.0F) * size / 2.0F;
    return Rect{centre - size / 2.0F, centre + size / 2.0F};
  };
  for (const float gap : {spare ? 4.0F : 8.0F, 20.0F, 36.0F}) {
    for (const float turn : {0.0F, 0.7F, -0.7F, 1.5F, -1.5F, 2.3F, -2.3F, 3.14F}) {
      const Rect rect = candidate(gap, turn);
      const bool free =
          std::ranges::none_of(taken_, [&](const Rect& other) { return other.overlaps(rect.inset(-1)); });
      if (free && rect_.contains(rect.min) && rect_.contains(rect.max)) return rect;
    }
    if (spare) break;
  }
  if (label.rank != Label::Rank::vital) return std::nullopt;
  const glm::vec2 corner = glm::max(glm::min(candidate(8, 0).min, rect_.max - size), rect_.min);
  return Rect{corner, corner + size};
}

std::vector<PlacedLabel> Sketch::place_labels(glm::vec2 (*size_of)(const Label&)) {
  std::ranges::stable_sort(labels_, {}, [](const auto& entry) { return entry.second.rank; });
  std::vector<PlacedLabel> placed;
  for (const auto& [anchor, label] : labels_) {
    const auto rect = place(anchor, size_of(label), label);
    if (!rect) continue;
    placed.push_back({label, anchor, *rect});
    taken_.push_back(*rect);
  }
  return placed;
}

}  // namespace pickray
