#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>

#include "explain/equation.hpp"
#include "explain/notation.hpp"
#include "explain/numbers.hpp"
#include "explain/step_place.hpp"
#include "figures/observer/parts.hpp"

namespace pickray {
namespace {

// Solid as far as the nearest hit, and faint behind it. Returns the solid part.
std::pair<Spot, Spot> draw_one_ray(Sketch& sketch, const Rig& rig, const Pick& pick, const WorldRay& ray,
                                   const Stroke& stroke) {
  const auto at_depth = [&](double depth) {
    return sketch(ray.at(std::max(0.0, rig.reach(ray, depth))).vec());
  };
  const Spot start = at_depth(rig.frustum.near_depth);
  const Spot end = at_depth(rig.far_depth);
  const Spot stop = pick.hits.empty() ? end : sketch(pick.hits.front().point.vec());
  sketch.ray(sketch(ray.origin.vec()), start,
             {faded(stroke.color, rig.eye_opacity), stroke.width, stroke.hidden, stroke.dash}, false);
  sketch.ray(start, stop, stroke, true);
  sketch.line(stop, end, {faded(stroke.color, 0.7), 1.5, 0.3F, 5});
  if (glm::dot(ray.direction.vec(), rig.frustum.forward.vec()) > 1e-6)
    sketch.dot(at_depth(rig.image_depth), 5, stroke.color, "p_view");
  return {start, stop};
}

// Evenly spaced in the world, so that they show what a space does to distance.
void draw_distance_marks(Sketch& sketch, const Subject& subject, const Rig& rig, const WorldRay& ray) {
  const double start = rig.reach(ray, rig.frustum.near_depth);
  const double end = rig.reach(ray, subject.shown_depth());
  const double step = round_step((end - start) / 20);
  for (int i = 1; i <= 20 && start + i * step < end; ++i)
    sketch.dot(sketch(ray.at(start + i * step).vec()), 2.2F, marks().ray);
}

// The normal is a white pin on a disc, so that it cannot be taken for a ray.
void draw_normal(Sketch& sketch, const Hit& hit) {
  // The tangent plane goes by the inverse transpose, which holds for a projective map too.
  const Spot spot = sketch(hit.point.vec());
  glm::dmat4 picture_from_here = sketch.picture_from_world();
  picture_from_here[3] = spot;
  const glm::dvec3 normal = glm::normalize(
      glm::dvec3(glm::transpose(glm::inverse(picture_from_here)) * glm::dvec4(hit.normal.vec, 0)));
  const glm::dvec3 u = glm::normalize(
      glm::cross(normal, std::abs(normal.y) < 0.7 ? glm::dvec3(0, 1, 0) : glm::dvec3(1, 0, 0)));
  const glm::dvec3 v = glm::cross(normal, u);
  const auto moved = [&](glm::dvec3 by) { return spot + Spot(spot.w * by, 0); };
  double per_unit = 0;
  for (const glm::dvec3 axis : {u, v, normal}) {
    const auto here = sketch.on_screen(spot);
    const auto there = sketch.on_screen(moved(1e-3 * axis));
    if (here && there) per_unit = std::max(per_unit, 1e3 * glm::distance(*here, *there));
  }
  if (!(per_unit > 0)) return;
  std::array<Spot, 16> disc{};
  for (std::size_t i = 0; i < disc.size(); ++i) {
    const double angle = 0.3927 * static_cast<double>(i);
    disc.at(i) = moved(px(11) / per_unit * (std::cos(angle) * u + std::sin(angle) * v));
  }
  sketch.loop(disc, {marks().behind, 1.3, 0.8F});
  sketch.line(spot, moved(px(26) / per_unit * normal), {marks().behind, 1.5, 0.8F});
}

void draw_triangle(Sketch& sketch, const ObjectSet::Placed& placed, const Triangle& triangle, Color color) {
  std::array<Spot, 3> corners{};
  std::ranges::transform(triangle, corners.begin(), [&](glm::dvec3 corner) {
    return sketch((placed.world_from_object * Point<Space::object>::from(corner)).vec());
  });
  sketch.face(corners, faded(color, 0.3), 1);
  sketch.loop(corners, {color, 1.2, 1});
}

std::string short_name(const std::string& name) {
  return fmt::format("{:.24}", name.substr(0, name.find('\n')));
}

// A model of several parts goes by the name of the one that is hit.
std::string name_at(const Subject& subject, const Hit& hit) {
  const Object& object = subject.objects()[hit.object];
  const bool has_parts = hit.place.part && object.surface->drawn(Detail::coarse).part_names.size() > 1;
  return has_parts ? std::string(object.name_of_part(hit.place.part)) : object.name;
}

void draw_hit_behind(Sketch& sketch, Spot spot, const Object& object) {
  sketch.dot(spot, 3, marks().behind);
  if (sketch.canvas().is_asked_for("behind"))
    sketch.label("behind", spot, lit_as(set_note(short_name(object.name), theme().text), "behind"),
                 {0.5F, 1});
}

}  // namespace

Dressing highlights_of(const Subject& subject) {
  Dressing dressing;
  dressing.nearest_color = glm::vec3(marks().ray);
  dressing.behind_color = glm::vec3(theme().behind);
  dressing.special_color = glm::vec3(subject.trace.right ? marks().wrong : marks().accent);
  dressing.outline_pixels = pen(1.7F) * style().density;
  for (const Hit& hit : subject.trace.right_pick().hits) dressing.hit.push_back({hit.object, hit.place.part});
  if (!subject.trace.right && subject.selected) dressing.special = {*subject.selected};
  if (subject.trace.right && !subject.trace.pick.hits.empty())
    dressing.special = {subject.trace.pick.hits.front().object, subject.trace.pick.hits.front().place.part};
  if (dressing.special && !dressing.hit.empty()) {
    const Lit& nearest = dressing.hit.front();
    if (dressing.special == nearest || dressing.special == Lit{nearest.object}) dressing.special.reset();
  }
  return dressing;
}

void draw_rays(Sketch& sketch, const Subject& subject, const Rig& rig) {
  const Pick& right = subject.trace.right_pick();
  if (const auto& ray = right.ray()) {
    draw_one_ray(sketch, rig, right, *ray, {marks().ray, subject.lit_term == "direction" ? 6 : 3.5, 0.4F});
    if (subject.scene.view.timeline() > 1) draw_distance_marks(sketch, subject, rig, *ray);
  }
  if (const auto& wrong = subject.trace.pick.ray(); wrong && goes_wrong(subject)) {
    const auto [from, to] =
        draw_one_ray(sketch, rig, subject.trace.pick, *wrong, {marks().wrong, 3.5, 0.4F, 7});
    sketch.label_line("wrong_ray", from, to, set_words("wrong ray", theme().wrong), {0, 1});
  }
  if (const auto own = own_pick(subject)) {
    const auto [from, to] = draw_one_ray(sketch, rig, own->pick, own->ray, {marks().*own->ink, 3.5, 0.4F, 7});
    sketch.label_line("own_ray", from, to, set_words("your ray", theme().*own->ink), {0, 1}, Rank::vital);
  }
}

void draw_method(Sketch& sketch, const Subject& subject, const Rig& rig) {
  const Notebook& notes = subject.notes();
  const Method method = subject.query().recipe.method;
  if (!subject.trace.pick.ray() || subject.scene.view.timeline() > 1 || subject.is_secret(StepId::world))
    return;
  const auto point = [&](std::string_view name, glm::vec2 heading) {
    if (notes.find(name) == nullptr) return;
    sketch.dot(sketch(notes[name].xyz()), 5, color_of(name, marks()), name);
    sketch.label(name, sketch(notes[name].xyz()), set_maths(name), heading);
  };
  if (method == Method::unproject) point("p_2", {0, -1});
  if (method == Method::unproject) point("p_1", {0, -1});
  if (method == Method::depth_buffer) point("p_hit", {-1, 1});
  glm::dvec3 tail = notes["origin"].xyz();
  if (method == Method::inverse_projection) {
    const Segment arrow{sketch.on_screen(sketch(tail)).value_or(glm::vec2(NAN)),
                        sketch.on_screen(sketch(tail + notes["d_world"].xyz())).value_or(glm::vec2(NAN))};
    sketch.canvas().arrow(arrow.from, arrow.to, {marks().ray, 5.5F, 0, "d_world"});
    sketch.canvas().label("d_world", {set_maths("d_world"), arrow, {0, -1}});
  }
  if (method != Method::camera_basis) return;
  tail = rig.frustum.eye.vec();
  const double spread = rig.frustum.orthographic ? 1 : rig.image_depth;
  for (const auto& [axis, amount] : {std::pair{"forward", rig.image_depth},
                                     {"right", spread * notes["x_0"].number()},
                                     {"up", spread * notes["y_0"].number()}}) {
    const glm::dvec3 from = std::exchange(tail, tail + amount * notes[axis].xyz());
    sketch.arrow(sketch(from), sketch(tail),
                 {color_of(axis, marks()), subject.lit_term == axis ? 6 : 3.5, 1});
  }
}

void draw_hits(Sketch& sketch, const Subject& subject, bool from_outside) {
  const auto mark = [&](const Pick& pick, Color Theme::*ink, const char* prefix) {
    for (const Hit& hit :
         std::span(pick.hits).first(std::min<std::size_t>(pick.hits.size(), from_outside ? 200 : 1))) {
      if (!sketch.shows(hit.object)) continue;
      const Spot spot = sketch(hit.point.vec());
      if (&hit != &pick.hits.front()) {
        draw_hit_behind(sketch, spot, subject.objects()[hit.object]);
        continue;
      }
      if (hit.triangle)
        draw_triangle(sketch, subject.objects().placed(hit.object), hit.triangle->corners, marks().*ink);
      if (from_outside && sketch.canvas().shows("normal")) draw_normal(sketch, hit);
      sketch.dot(spot, 4.5F, marks().*ink, "hit");
      sketch.label("hit", spot,
                   lit_as(set_words(prefix + short_name(name_at(subject, hit)), theme().*ink), "hit"),
                   {from_outside ? -0.6F : 1, -1}, Rank::vital);
    }
  };
  if (subject.trace.right) mark(subject.trace.pick, &Theme::wrong, "✗ ");
  mark(subject.trace.right_pick(), &Theme::ray, "");
}

void draw_hovered_step(Sketch& sketch, const Subject& subject, const Rig& rig) {
  const auto step = std::ranges::find(subject.steps, subject.hovered_step,
                                      [](const Step& s) { return std::optional(s.id); });
  if (step == subject.steps.end() || (subject.hidden_from && step->id >= *subject.hidden_from)) return;
  const Color color = theme().of(step->space);
  if (step->result_names.empty()) return;
  const Typeset numbers = set_maths(result_of(*step, {})).in_color(color);

  // Up to NDC, a step's point is the cursor on the picture. So is any that the division by w would lose.
  const glm::dvec2 fraction = fraction_from_cursor(subject.setup(), subject.query().cursor);
  const StepPlace on_picture{rig.at({fraction.x, 1 - fraction.y}, rig.image_depth)};
  StepPlace place = place_of(*step, subject.trace).value_or(on_picture);
  if (rig.eye_opacity <= 0 &&
      view_depth(subject.setup(), Point<Space::world>::from(place.point)) < 0.999 * rig.frustum.near_depth) {
    place.point = on_picture.point;
  }
  if (!place.is_direction()) {
    sketch.dot(sketch(place.point), 4, color);
    sketch.ring(sketch(place.point), 11, color);
    return sketch.label("hovered_step", sketch(place.point), numbers, {0.3F, -1}, Rank::vital);
  }
  const Spot tip = sketch(place.point + place.direction);
  const Typeset named =
      (set_maths(step->result_names.front()) + set_maths(Expression{Expression::Kind::sign, "="}))
          .in_color(color) +
      numbers;
  sketch.bold_line(sketch(place.point), tip, {color, 4, 1}, true);
  sketch.label_line("hovered_step", sketch(place.point), tip, named, {0, -1}, Rank::vital);
}

}  // namespace pickray
