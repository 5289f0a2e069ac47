// Draws one wrong pick: the ray, the object that it hits, and what the program tested instead.
#include "figures/common.hpp"
#include "figures/fix/outside_view.hpp"
#include "figures/fix/report_figures.hpp"
#include "figures/fix/shape_outline.hpp"
#include "picking/mistakes/traits.hpp"

namespace pickray {
namespace {

struct NamedOutline {
  std::string_view id;
  std::string name;
  ShapeOutline outline;
  Pen pen;
};

bool look_the_same(const ShapeOutline& a, const ShapeOutline& b) {
  constexpr double rounding = 1e-6;
  return a.pieces.size() == b.pieces.size() && a.pieces.front().size() == b.pieces.front().size() &&
         glm::distance(a.pieces.front().front(), b.pieces.front().front()) < rounding;
}

std::string ghost_label_of(const WrongPick& pick) {
  return pick.mistakes.empty()
             ? "your point"
             : std::string(mistakes::traits_of(pick.mistakes.members().front()).ghost_label);
}

std::vector<NamedOutline> outlines_of(const WrongPick& pick, glm::dvec3 focus) {
  std::vector<NamedOutline> all;
  const auto add_object = [&](std::string_view id, const ReportedObject& object, const std::string& note,
                              Color color) {
    all.push_back(
        {id, quoted_name(object.name) + note, outline_of(object.shape, object.model, focus), {color, 2}});
  };
  if (pick.expected) add_object("expected", *pick.expected, "", theme().of(Space::world));
  if (pick.picked && pick.picked != pick.expected)
    add_object("picked", *pick.picked, ", picked", theme().of(Space::view));
  const bool has_other_object = all.back().id == "picked";
  const ShapeOutline tested = outline_of(pick.tested.shape, pick.tested.world_from_shape, focus);
  if (std::ranges::none_of(all,
                           [&](const NamedOutline& one) { return look_the_same(one.outline, tested); })) {
    all.push_back({"tested", "what is tested", tested, {theme().wrong, 2, 6}});
  } else if (has_other_object && !pick.mistakes.empty()) {
    all.back().name = fmt::format("{}: {}", quoted_name(pick.picked->name), ghost_label_of(pick));
  }
  return all;
}

// The text may be the user's, so it is never typeset as maths.
void plain_label(Canvas& canvas, std::string_view id, const std::string& text, Color color, glm::vec2 at,
                 glm::vec2 toward) {
  canvas.label(id, {typeset_text(text, color, Face::text, px(14)), at, toward, Rank::vital});
}

void draw_named_outline(Canvas& canvas, const NamedOutline& one, const OutsideView& seen) {
  const std::vector<glm::vec2> corners = draw_outline(canvas, one.outline, seen, one.pen);
  if (corners.empty()) return;
  const float side = one.id == "expected" ? -1 : 1;  // above or below
  plain_label(canvas, one.id, one.name, one.pen.color,
              std::ranges::max(corners, {}, [&](glm::vec2 at) { return side * at.y; }), {0, side});
}

}  // namespace

void draw_wrong_pick(Canvas& canvas, const WrongPick& pick, const ReportedCamera& camera, glm::dvec2 orbit) {
  const ReportedObject& subject = pick.expected ? *pick.expected : *pick.picked;
  const glm::dvec3 focus = pick.expected_point.value_or(
      glm::dvec3(subject.model * glm::dvec4(box_around(subject.shape).centre(), 1)));
  const std::vector<NamedOutline> outlines = outlines_of(pick, focus);
  const auto distance_of = [&](glm::dvec3 point) {
    return glm::dot(point - pick.ray.origin, pick.ray.direction);
  };
  const double picked_distance = distance_of(pick.picked_point.value_or(focus));
  constexpr double overshoot = 1.25;
  const double length = overshoot * std::max({distance_of(focus), picked_distance, 1.0});
  const bool tests_other_ray = glm::distance(pick.tested.ray.direction, pick.ray.direction) > 1e-6;

  OutsideView seen = outside_view_of(camera, {-orbit.x, orbit.y});
  Bounds all;
  const auto include = [&](glm::dvec3 point) {
    if (std::isfinite(glm::length(point))) all.include({seen.flat(point), 0});
  };
  for (const glm::dvec3 point : {pick.ray.origin, pick.ray.at(length), pick.picked_point.value_or(focus)})
    include(point);
  for (const NamedOutline& one : outlines) {
    for (const auto& piece : one.outline.pieces) std::ranges::for_each(piece, include);
  }
  if (tests_other_ray) include(pick.tested.ray.at(length / 2));
  seen.chart = canvas.fit({glm::dvec2(all.min), glm::dvec2(all.max)}, canvas.within(30, 30, 30, 26));

  for (const NamedOutline& one : outlines) draw_named_outline(canvas, one, seen);

  const glm::vec2 origin = seen(pick.ray.origin);
  const glm::vec2 end = seen(pick.ray.at(std::min(length, pick.max_distance.value_or(length))));
  if (picked_distance < 0)
    canvas.line({origin, seen(pick.ray.at(picked_distance))}, {theme().wrong, 1.5F, 5});
  if (pick.max_distance) canvas.line({end, seen(pick.ray.at(length))}, {theme().dim, 1.5F, 5});
  canvas.ray(origin, end, {theme().ray, 2.2F});
  if (pick.max_distance) plain_label(canvas, "ghost", ghost_label_of(pick), theme().wrong, end, {0, 1});
  if (tests_other_ray) {
    canvas.ray(origin, seen(pick.tested.ray.at(length / 2)), {theme().wrong, 2, 6});
    plain_label(canvas, "ghost", ghost_label_of(pick), theme().wrong, seen(pick.tested.ray.at(length / 2)),
                {0, 1});
  }
  if (pick.expected_point) canvas.ring(seen(*pick.expected_point), {theme().good, 2}, 7);
  if (pick.picked_point) canvas.dot(seen(*pick.picked_point), {theme().wrong}, 5);
  const bool shows_ghost = tests_other_ray || pick.max_distance || outlines.back().id != "expected";
  if (!shows_ghost && (pick.picked_point || !pick.mistakes.empty()))
    plain_label(canvas, "ghost", ghost_label_of(pick), theme().wrong, seen(pick.picked_point.value_or(focus)),
                {1, 1});
  canvas.dot(origin, {theme().text}, 5);
  plain_label(canvas, "origin", "ray origin", theme().text, origin, {0, -1});
  canvas.place_labels();
  canvas.title = typeset_caption(!pick.expected_point ? "The ray misses what was picked. Drag to rotate"
                                 : pick.picked_point  ? "The ring is the correct hit, and the dot is yours"
                                                     : "The ring is the hit that was missed. Drag to rotate");
}

}  // namespace pickray
