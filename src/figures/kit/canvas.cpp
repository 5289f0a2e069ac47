#include "figures/kit/canvas.hpp"

#include <algorithm>

#include "explain/notation.hpp"

namespace pickray {
namespace {

// How near the pointer must be to a handle or to a line, in design units. A finger may be twice as far.
constexpr float handle_reach = 13;
constexpr float line_reach = 7;

// Thinner lines and smaller dots are background, such as a grid, so labels may cover them.
constexpr float thinnest_obstacle = 1.2F;
constexpr float smallest_obstacle_radius = 4;

bool is_finite(glm::vec2 point) {
  return std::isfinite(point.x + point.y);
}

bool lists(const Names& ids, std::string_view id) {
  return std::ranges::find(ids, id) != ids.end();
}

}  // namespace

Pen pen_of(std::string_view term, float width, float dash) {
  return {color_of(term, theme()), width, dash, term};
}

LineAndHead line_and_head_of(const Mark& mark) {
  if (mark.kind != Mark::Kind::arrow) return {mark.points, {}};
  const glm::vec2 tip = mark.points[1];
  const float length = glm::distance(mark.points[0], tip);
  if (!(length > 1)) return {};
  const glm::vec2 back =
      (mark.points[0] - tip) * std::min(2.2F * pen(mark.pen.width) + px(6), length) / length;
  const glm::vec2 side = 0.42F * glm::vec2(-back.y, back.x);
  return {{mark.points[0], tip + 0.8F * back}, {tip, tip + back - side, tip + back + side}};
}

std::vector<glm::vec2> corners_of(const Rect& rect) {
  return {rect.min, {rect.max.x, rect.min.y}, rect.max, {rect.min.x, rect.max.y}};
}

glm::vec2 baseline_of(const PlacedLabel& placed) {
  const Typeset& text = placed.label.text;
  return placed.rect.centre() - text.size() / 2.0F + glm::vec2(0, text.ascent);
}

bool Canvas::shows(std::string_view id) const {
  return !lists(selection_.without, id);
}

bool Canvas::is_asked_for(std::string_view id) const {
  return selection_.labels && lists(*selection_.labels, id);
}

bool Canvas::allows_handle(std::string_view id) const {
  return shows(id) && (!selection_.handles || lists(*selection_.handles, id));
}

Chart Canvas::fit(std::initializer_list<glm::dvec2> points, const Rect& room, bool to_scale) {
  if (charts_used_ < charts.size()) return charts[charts_used_++];
  Bounds box;
  for (const glm::dvec2 point : points) box.include(glm::dvec3(point, 0));
  glm::dvec2 scale = glm::max(glm::dvec2(room.size()), 1.0) / glm::max(glm::dvec2(box.size()), 1e-30);
  if (to_scale) scale = glm::dvec2(std::min(scale.x, scale.y));
  ++charts_used_;
  return charts.emplace_back(Chart{scale * glm::dvec2(1, -1), glm::dvec2(box.centre()), room.centre()});
}

Rect Canvas::within(float left, float top, float right, float bottom) const {
  const glm::vec2 low = rect.min + px(1) * glm::vec2(left, top);
  return {low, glm::max(rect.max - px(1) * glm::vec2(right, bottom), low + 1.0F)};
}

bool Canvas::add(Mark mark) {
  const bool usable =
      std::ranges::all_of(mark.points, is_finite) && mark.pen.color.a > 0 && shows(mark.pen.term);
  if (usable) marks.push_back(std::move(mark));
  return usable;
}

void Canvas::line(std::vector<glm::vec2> points, const Pen& pen) {
  if (!add({Mark::Kind::line, points, pen}) || pen.width < thinnest_obstacle) return;
  for (std::size_t i = 1; i < points.size(); ++i) obstacles.lines.emplace_back(points[i - 1], points[i]);
}

void Canvas::arrow(glm::vec2 from, glm::vec2 to, const Pen& pen) {
  if (add({Mark::Kind::arrow, {from, to}, pen})) obstacles.lines.emplace_back(from, to);
}

void Canvas::ray(glm::vec2 from, glm::vec2 to, const Pen& pen) {
  if (add({Mark::Kind::arrow, {from, to}, pen})) obstacles.rays.emplace_back(from, to);
}

void Canvas::outline(const Rect& box, const Pen& pen) {
  std::vector<glm::vec2> loop = corners_of(box);
  loop.push_back(box.min);
  line(std::move(loop), pen);
}

void Canvas::area(std::vector<glm::vec2> corners, Color color) {
  add({Mark::Kind::area, std::move(corners), {color}});
}

void Canvas::picture(std::vector<glm::vec2> corners, float opacity) {
  add({Mark::Kind::picture, std::move(corners), {{1, 1, 1, opacity}}});
}

void Canvas::dot(glm::vec2 at, const Pen& pen, float radius) {
  if (add({Mark::Kind::dot, {at}, pen, px(radius)}) && radius >= smallest_obstacle_radius)
    obstacles.areas.push_back({at - px(radius), at + px(radius)});
}

void Canvas::ring(glm::vec2 at, const Pen& pen, float radius) {
  const float reach = 0.8F * px(radius);
  if (add({Mark::Kind::ring, {at}, pen, px(radius)})) obstacles.areas.push_back({at - reach, at + reach});
}

void Canvas::gap_in_line(glm::vec2 at, glm::vec2 along, Color color) {
  const glm::vec2 way = px(3.5F) * glm::normalize(along);
  const glm::vec2 slant = 2.2F * glm::vec2(-way.y, way.x) + 0.8F * way;
  area({at - way - slant, at - way + slant, at + way + slant, at + way - slant}, theme().sky);
  for (const glm::vec2 side : {at - way, at + way}) line({side - slant, side + slant}, {color, 1.5F});
}

void Canvas::label(std::string_view id, Label label) {
  const bool in_sight =
      is_finite(label.target.from + label.target.to) && distance_between(label.target, rect) == 0;
  const bool selected = !selection_.labels || label.is_tick() || is_asked_for(id);
  const bool left_out = !shows(id) || lists(selection_.without_labels, id);
  label.id = id;
  if (in_sight && selected && !left_out) labels.push_back(std::move(label));
}

void Canvas::warn(std::string_view text) {
  title = typeset_text(text, theme().wrong);
  title_is_warning = true;
}

void Canvas::handle(Handle handle) {
  if (!is_finite(handle.at)) return;
  const Pen pen{handle.color, 1.5F, 0, handle.term};
  dot(handle.at, pen, 5.5F);
  if (!allows_handle(handle.term)) return;
  ring(handle.at, pen, 10.5F);
  handles.push_back(std::move(handle));
}

Rect Canvas::text(Typeset text, glm::vec2 corner) {
  const Rect covered{corner, corner + text.size()};
  const glm::vec2 baseline = corner + glm::vec2(0, text.ascent);
  obstacles.areas.push_back(covered);
  texts.push_back({std::move(text), baseline});
  return covered;
}

void Canvas::place_labels() {
  placed = pickray::place_labels(labels, rect, obstacles);
}

const Handle* Canvas::handle_at(glm::vec2 mouse) const {
  const auto distance = [&](const Handle& handle) { return glm::distance(handle.at, mouse); };
  const auto nearest = std::ranges::min_element(handles, {}, distance);
  const float reach = px(style().by_touch ? 2 * handle_reach : handle_reach);
  return nearest != handles.end() && distance(*nearest) < reach ? &*nearest : nullptr;
}

bool Canvas::needs_background(const PlacedLabel& label) const {
  return labels_cover_lines || std::ranges::any_of(marks, [&](const Mark& mark) {
           if (mark.kind != Mark::Kind::picture || mark.pen.color.a < 0.5F) return false;
           return label.rect.overlaps(
               {glm::min(mark.points[0], mark.points[2]), glm::max(mark.points[0], mark.points[2])});
         });
}

std::string Canvas::term_at(glm::vec2 mouse) const {
  if (const Handle* handle = handle_at(mouse)) return std::string(handle->term);
  for (const PlacedLabel& one : placed) {
    const auto& term_areas = one.label.text.term_areas;
    if (one.rect.contains(mouse) && !term_areas.empty()) return term_areas.front().term;
  }
  for (const FixedText& fixed : texts) {
    for (const Typeset::TermArea& area : fixed.text.term_areas) {
      if (area.rect.contains(mouse - fixed.baseline)) return area.term;
    }
  }
  std::string_view nearest;
  float least = px(line_reach);
  for (const Mark& mark : marks) {
    for (std::size_t i = 0; i < mark.points.size() && !mark.pen.term.empty(); ++i) {
      const float distance = distance_between({mark.points[i], mark.points[i == 0 ? 0 : i - 1]}, mouse);
      if (distance > least) continue;
      nearest = mark.pen.term;
      least = distance;
    }
  }
  return std::string(nearest);
}

}  // namespace pickray
