#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <numbers>
#include <utility>

#include "explain/equation.hpp"
#include "explain/notation.hpp"
#include "explain/numbers.hpp"
#include "explain/step_place.hpp"
#include "figures/observer/parts.hpp"

namespace pickray {
namespace {

// More dots than these would merge into the ray.
constexpr std::size_t most_hits_drawn = 200;
constexpr int most_distance_marks = 20;

// Draws a ray solid as far as its nearest hit, and dashed behind that. Returns the ends of the solid part.
std::pair<PicturePoint, PicturePoint> draw_one_ray(Sketch& sketch, const DrawnCamera& camera,
                                                   const Pick& pick, const WorldRay& ray,
                                                   const Stroke& stroke) {
  const auto at_depth = [&](double depth) {
    return sketch(ray.at(std::max(0.0, distance_to_depth(camera.frustum, ray, depth))).vec());
  };
  const PicturePoint start = at_depth(camera.frustum.near_depth);
  const PicturePoint end = at_depth(camera.far_depth);
  const PicturePoint stop = pick.hits.empty() ? end : sketch(pick.hits.front().point.vec());
  sketch.ray(sketch(ray.origin.vec()), start,
             {faded(stroke.color, camera.eye_opacity), stroke.width, stroke.hidden, stroke.dash}, false);
  sketch.ray(start, stop, stroke, true);
  sketch.line(stop, end, {faded(stroke.color, 0.7), 1.5, 0.3F, 5});
  if (glm::dot(ray.direction.vec(), camera.frustum.forward.vec()) > 1e-6)
    sketch.dot(at_depth(camera.image_depth), 5, stroke.color, value_id::p_view);
  return {start, stop};
}

// These dots are evenly spaced in world space, so they show how each space distorts distance.
void draw_distance_marks(Sketch& sketch, const FigureInput& input, const DrawnCamera& camera,
                         const WorldRay& ray) {
  const double start = distance_to_depth(camera.frustum, ray, camera.frustum.near_depth);
  const double end = distance_to_depth(camera.frustum, ray, input.shown_depth());
  const double step = round_step((end - start) / most_distance_marks);
  for (int i = 1; i <= most_distance_marks && start + i * step < end; ++i)
    sketch.dot(sketch(ray.at(start + i * step).vec()), 2.2F, overlay_theme().ray);
}

// The normal is drawn as a white pin on a disc, so that it cannot be mistaken for a ray.
void draw_normal(Sketch& sketch, const Hit& hit) {
  // A plane is transformed by the inverse transpose. That holds for a projective transform too.
  const PicturePoint position = sketch(hit.point.vec());
  glm::dmat4 picture_from_here = sketch.picture_from_world();
  picture_from_here[3] = position;
  const glm::dvec3 normal = glm::normalize(
      glm::dvec3(glm::transpose(glm::inverse(picture_from_here)) * glm::dvec4(hit.normal.vec, 0)));
  const glm::dvec3 u = glm::normalize(
      glm::cross(normal, std::abs(normal.y) < 0.7 ? glm::dvec3(0, 1, 0) : glm::dvec3(1, 0, 0)));
  const glm::dvec3 v = glm::cross(normal, u);
  const auto moved = [&](glm::dvec3 by) { return position + PicturePoint(position.w * by, 0); };
  double per_unit = 0;
  for (const glm::dvec3 axis : {u, v, normal}) {
    const auto here = sketch.on_screen(position);
    const auto there = sketch.on_screen(moved(1e-3 * axis));
    if (here && there) per_unit = std::max(per_unit, 1e3 * glm::distance(*here, *there));
  }
  if (!(per_unit > 0)) return;
  std::array<PicturePoint, 16> disc{};
  for (std::size_t i = 0; i < disc.size(); ++i) {
    const double angle = 2 * std::numbers::pi * static_cast<double>(i) / static_cast<double>(disc.size());
    disc.at(i) = moved(px(11) / per_unit * (std::cos(angle) * u + std::sin(angle) * v));
  }
  sketch.loop(disc, {overlay_theme().behind, 1.3, 0.8F});
  sketch.line(position, moved(px(26) / per_unit * normal), {overlay_theme().behind, 1.5, 0.8F});
}

void draw_triangle(Sketch& sketch, const ObjectSet& objects, std::size_t index, const Triangle& triangle,
                   Color color) {
  const ObjectSet::Placed& placed = objects.placed(index);
  std::array<PicturePoint, 3> corners{};
  std::ranges::transform(triangle, corners.begin(), [&](glm::dvec3 corner) {
    return sketch((placed.world_from_object * Point<Space::object>::from(corner)).vec());
  });
  if (objects[index].shape != Shape::mesh)
    sketch.face(corners, faded(color, 0.3), 1);  // a model keeps its colours
  sketch.loop(corners, {color, 1.2, 1});
}

std::string short_name(const std::string& name) {
  return fmt::format("{:.24}", name.substr(0, name.find('\n')));
}

// For a model with several parts, this is the name of the part that was hit.
std::string name_at(const FigureInput& input, const Hit& hit) {
  const Object& object = input.objects()[hit.object];
  const bool has_parts = hit.place.part && object.surface->drawn(Detail::coarse).part_names.size() > 1;
  return has_parts ? std::string(object.name_of_part(hit.place.part)) : object.name;
}

void draw_hit_behind(Sketch& sketch, PicturePoint position, const Object& object) {
  sketch.dot(position, 3, overlay_theme().behind);
  if (sketch.canvas().is_asked_for("behind"))
    sketch.label("behind", position,
                 with_term(typeset_caption(short_name(object.name), theme().text), "behind"), {0.5F, 1});
}

}  // namespace

Highlights highlights_of(const FigureInput& input) {
  Highlights highlights;
  highlights.nearest_color = glm::vec3(overlay_theme().ray);
  highlights.behind_color = glm::vec3(theme().behind);
  highlights.special_color = glm::vec3(input.trace.right ? overlay_theme().wrong : overlay_theme().accent);
  highlights.outline_pixels = pen(1.7F) * style().pixel_ratio;
  for (const Hit& hit : input.trace.right_pick().hits) highlights.hit.push_back({hit.object, hit.place.part});
  if (!input.trace.right && input.selected) highlights.special = {*input.selected};
  if (input.trace.right && !input.trace.pick.hits.empty())
    highlights.special = {input.trace.pick.hits.front().object, input.trace.pick.hits.front().place.part};
  if (highlights.special && !highlights.hit.empty()) {
    const HighlightedPart& nearest = highlights.hit.front();
    if (highlights.special == nearest || highlights.special == HighlightedPart{nearest.object})
      highlights.special.reset();
  }
  return highlights;
}

void draw_rays(Sketch& sketch, const FigureInput& input, const DrawnCamera& camera) {
  const Pick& right = input.trace.right_pick();
  if (const auto& ray = right.ray()) {
    draw_one_ray(sketch, camera, right, *ray,
                 {overlay_theme().ray, input.lit_term == value_id::direction ? 6 : 3.5, 0.4F});
    if (input.scene.view.timeline() > 1) draw_distance_marks(sketch, input, camera, *ray);
  }
  if (const auto& wrong = input.trace.pick.ray(); wrong && ray_is_wrong(input)) {
    const auto [from, to] =
        draw_one_ray(sketch, camera, input.trace.pick, *wrong, {overlay_theme().wrong, 3.5, 0.4F, 7});
    sketch.label_line("wrong_ray", from, to, typeset_text("wrong ray", theme().wrong), {0, 1});
  }
  if (const auto own = own_pick(input)) {
    const auto [from, to] =
        draw_one_ray(sketch, camera, own->pick, own->ray, {overlay_theme().*own->ink, 3.5, 0.4F, 7});
    sketch.label_line("own_ray", from, to, typeset_text("your ray", theme().*own->ink), {0, 1}, Rank::vital);
  }
}

void draw_method(Sketch& sketch, const FigureInput& input, const DrawnCamera& camera) {
  const Notebook& notes = input.notes();
  const Method method = input.query().recipe.method;
  if (!input.trace.pick.ray() || input.scene.view.timeline() > 1 || input.is_secret(StepId::world)) return;
  const auto point = [&](std::string_view name, glm::vec2 heading) {
    if (notes.find(name) == nullptr) return;
    sketch.dot(sketch(notes[name].xyz()), 5, color_of(name, overlay_theme()), name);
    sketch.label(name, sketch(notes[name].xyz()), typeset_maths(name), heading);
  };
  if (method == Method::unproject) {
    point(value_id::p_2, {0, -1});
    point(value_id::p_1, {0, -1});
  }
  if (method == Method::depth_buffer) point(value_id::p_hit, {-1, 1});
  glm::dvec3 tail = notes[value_id::origin].xyz();
  if (method == Method::inverse_projection) {
    const Segment arrow{
        sketch.on_screen(sketch(tail)).value_or(glm::vec2(NAN)),
        sketch.on_screen(sketch(tail + notes[value_id::d_world].xyz())).value_or(glm::vec2(NAN))};
    sketch.canvas().arrow(arrow.from, arrow.to, {overlay_theme().ray, 5.5F, 0, value_id::d_world});
    sketch.canvas().label(value_id::d_world, {typeset_maths(value_id::d_world), arrow, {0, -1}});
  }
  if (method != Method::camera_basis) return;
  tail = camera.frustum.eye.vec();
  const double spread = camera.frustum.orthographic ? 1 : camera.image_depth;
  for (const auto& [axis, amount] : {std::pair{value_id::forward, camera.image_depth},
                                     {value_id::right, spread * notes[value_id::x_0].number()},
                                     {value_id::up, spread * notes[value_id::y_0].number()}}) {
    const glm::dvec3 from = std::exchange(tail, tail + amount * notes[axis].xyz());
    sketch.arrow(sketch(from), sketch(tail),
                 {color_of(axis, overlay_theme()), input.lit_term == axis ? 6 : 3.5, 1});
  }
}

void draw_hits(Sketch& sketch, const FigureInput& input, bool from_outside) {
  const auto mark = [&](const Pick& pick, Color Theme::*ink, const char* prefix) {
    const std::size_t count = std::min<std::size_t>(pick.hits.size(), from_outside ? most_hits_drawn : 1);
    for (const Hit& hit : std::span(pick.hits).first(count)) {
      if (!sketch.shows(hit.object)) continue;
      const PicturePoint position = sketch(hit.point.vec());
      if (&hit != &pick.hits.front()) {
        draw_hit_behind(sketch, position, input.objects()[hit.object]);
        continue;
      }
      if (hit.triangle)
        draw_triangle(sketch, input.objects(), hit.object, hit.triangle->corners, overlay_theme().*ink);
      if (from_outside && sketch.canvas().shows("normal")) draw_normal(sketch, hit);
      sketch.dot(position, 4.5F, overlay_theme().*ink, value_id::hit);
      sketch.label(
          value_id::hit, position,
          with_term(typeset_text(prefix + short_name(name_at(input, hit)), theme().*ink), value_id::hit),
          {from_outside ? -0.6F : 1, -1}, Rank::vital);
    }
  };
  // A mistake that does not change the hit at this cursor gets no mark of its own.
  const std::vector<Hit>& made = input.trace.pick.hits;
  const std::vector<Hit>& correct = input.trace.right_pick().hits;
  const bool is_same_hit = !made.empty() && !correct.empty() &&
                           made.front().object == correct.front().object &&
                           glm::distance(made.front().point.vec(), correct.front().point.vec()) < 1e-9;
  if (!is_same_hit) mark(input.trace.pick, &Theme::wrong, "✗ ");
  mark(input.trace.right_pick(), &Theme::ray, "");
}

void draw_hovered_step(Sketch& sketch, const FigureInput& input, const DrawnCamera& camera) {
  const auto step =
      std::ranges::find(input.steps, input.hovered_step, [](const Step& s) { return std::optional(s.id); });
  if (step == input.steps.end() || (input.hidden_from && step->id >= *input.hidden_from)) return;
  const Color color = theme().of(step->space);
  if (step->result_names.empty()) return;
  const Typeset numbers = typeset_maths(result_of(*step, {})).in_color(color);

  // The steps up to NDC are marked at the cursor's position on the image plane. So is any point that the
  // perspective divide would send out of view.
  const glm::dvec2 fraction = fraction_from_cursor(input.setup(), input.query().cursor);
  const StepPlace on_picture{camera.at({fraction.x, 1 - fraction.y}, camera.image_depth)};
  StepPlace place = place_of(*step, input.trace).value_or(on_picture);
  if (camera.eye_opacity <= 0 &&
      view_depth(input.setup(), Point<Space::world>::from(place.point)) < 0.999 * camera.frustum.near_depth) {
    place.point = on_picture.point;
  }
  if (!place.is_direction()) {
    sketch.dot(sketch(place.point), 4, color);
    sketch.ring(sketch(place.point), 11, color);
    return sketch.label("hovered_step", sketch(place.point), numbers, {0.3F, -1}, Rank::vital);
  }
  const PicturePoint tip = sketch(place.point + place.direction);
  const Typeset named =
      (typeset_maths(step->result_names.front()) + typeset_maths(Expression{Expression::Kind::sign, "="}))
          .in_color(color) +
      numbers;
  sketch.bold_line(sketch(place.point), tip, {color, 4, 1}, true);
  sketch.label_line("hovered_step", sketch(place.point), tip, named, {0, -1}, Rank::vital);
}

}  // namespace pickray
