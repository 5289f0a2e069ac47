#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <functional>

#include "explain/numbers.hpp"
#include "explain/step_place.hpp"
#include "figures/figures.hpp"

namespace pickray {
namespace {

constexpr std::size_t most_labelled_hits = 6;

void draw_one_ray(Sketch& sketch, const Rig& rig, const WorldRay& ray, Color color, double dash) {
  const auto at_depth = [&](double depth) {
    return sketch(ray.at(std::max(0.0, rig.reach(ray, depth))).vec());
  };
  const bool forward = glm::dot(ray.direction.vec(), rig.frustum.forward.vec()) > 1e-6;
  const Spot start = at_depth(rig.frustum.near_depth);
  sketch.bold_line(sketch(ray.origin.vec()), start, {faded(color, rig.eye_opacity), 3, 0.4F, dash}, false);
  sketch.bold_line(start, at_depth(rig.far_depth), {color, 3, 0.35F, dash}, true);
  if (forward) sketch.ring(at_depth(rig.image_depth), 6, color);
}

// Evenly spaced in the world, so that they show what a space does to distance.
void draw_distance_marks(Sketch& sketch, const Subject& subject, const Rig& rig, const WorldRay& ray) {
  const double start = rig.reach(ray, rig.frustum.near_depth);
  const double end = rig.reach(ray, subject.shown_depth());
  const double step = round_step((end - start) / 20);
  for (int i = 1; i <= 20 && start + i * step < end; ++i)
    sketch.dot(sketch(ray.at(start + i * step).vec()), 2.2F, marks().ray);
}

void draw_hit(Sketch& sketch, const Subject& subject, const Hit& hit, Color color, double size) {
  if (hit.triangle) {
    std::array<Spot, 3> corners{};
    std::ranges::transform(hit.triangle->corners, corners.begin(), [&](glm::dvec3 corner) {
      return sketch(
          (subject.objects().placed(hit.object).world_from_object * Point<Space::object>::from(corner))
              .vec());
    });
    sketch.face(corners, faded(color, 0.3), 1);
    sketch.loop(corners, {color, 1.2, 1});
  }

  // The tangent plane goes by the inverse transpose, which holds for a projective map too.
  const Spot spot = sketch(hit.point.vec());
  glm::dmat4 picture_from_here = sketch.picture_from_world();
  picture_from_here[3] = spot;
  const glm::dvec3 normal(glm::transpose(glm::inverse(picture_from_here)) * glm::dvec4(hit.normal.vec, 0));
  if (glm::length(normal) > 0)
    sketch.bold_line(spot, spot + Spot(size * spot.w * glm::normalize(normal), 0), {color, 1.6, 0.7F}, true);
  sketch.dot(spot, 4, color);
}

std::string short_name(const std::string& name) {
  return fmt::format("{:.24}", name.substr(0, name.find('\n')));
}

}  // namespace

Dressing highlights_of(const Subject& subject) {
  Dressing dressing;
  dressing.nearest_color = glm::vec3(marks().ray);
  dressing.behind_color = glm::vec3(theme().behind);
  dressing.special_color = glm::vec3(subject.trace.right ? marks().wrong : marks().accent);
  dressing.outline_pixels = pen(1.7F) * style().density;
  for (const Hit& hit : subject.trace.right_pick().hits) dressing.hit.push_back(hit.object);
  if (!subject.trace.right) dressing.special = subject.selected;
  if (subject.trace.right && !subject.trace.pick.hits.empty())
    dressing.special = subject.trace.pick.hits.front().object;
  if (!dressing.hit.empty() && dressing.special == dressing.hit.front()) dressing.special.reset();
  return dressing;
}

void draw_rays(Sketch& sketch, const Subject& subject, const Rig& rig) {
  if (const auto& ray = subject.trace.right_pick().ray()) {
    draw_one_ray(sketch, rig, *ray, marks().ray, 0);
    if (subject.scene.view.timeline() > 1) draw_distance_marks(sketch, subject, rig, *ray);
  }
  if (const auto& wrong = subject.trace.pick.ray(); wrong && subject.trace.right) {
    draw_one_ray(sketch, rig, *wrong, marks().wrong, 7);
    sketch.label(sketch(wrong->at(rig.reach(*wrong, 0.35 * rig.far_depth)).vec()),
                 {"wrong ray", theme().wrong, Label::Rank::useful, {0, 1}});
  }
}

void draw_hits(Sketch& sketch, const Subject& subject, const std::function<double(Spot)>& marker_size,
               bool all) {
  const auto mark = [&](const Hit& hit, Color Theme::*ink, const std::string& badge, bool named) {
    if (!sketch.shows(hit.object)) return;
    const Spot spot = sketch(hit.point.vec());
    draw_hit(sketch, subject, hit, marks().*ink, marker_size(spot));
    if (badge.empty()) return;
    const glm::vec2 below{all ? 0.2F : 1, 1};
    const std::string name = named ? short_name(subject.objects()[hit.object].name) : "";
    sketch.label(spot,
                 {name, theme().*ink, named ? Label::Rank::vital : Label::Rank::useful, below, false, badge});
  };
  const std::size_t most = all ? 200 : 1;
  const std::vector<Hit>& right = subject.trace.right_pick().hits;
  for (std::size_t i = 0; i < std::min(right.size(), most); ++i) {
    mark(right[i], i == 0 ? &Theme::ray : &Theme::behind, i < most_labelled_hits ? std::to_string(i + 1) : "",
         i == 0);
  }
  if (!subject.trace.right) return;
  const std::vector<Hit>& wrong = subject.trace.pick.hits;
  for (std::size_t i = 0; i < std::min(wrong.size(), most); ++i)
    mark(wrong[i], &Theme::wrong, i == 0 ? "✗" : "", i == 0);
}

void draw_hovered_step(Sketch& sketch, const Subject& subject, const Rig& rig) {
  const auto step = std::ranges::find(subject.steps, subject.hovered_step,
                                      [](const Step& s) { return std::optional(s.id); });
  if (step == subject.steps.end() || (subject.hidden_from && step->id >= *subject.hidden_from)) return;
  const Color color = theme().of(step->space);
  Label label{step->result_text({}),
              color,
              Label::Rank::vital,
              {0.3F, -1},
              true,
              std::to_string(static_cast<int>(step->id) + 1)};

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
    return sketch.label(sketch(place.point), label);
  }
  sketch.bold_line(sketch(place.point), sketch(place.point + place.direction), {color, 4, 1}, true);
  label.text = "direction " + label.text;
  sketch.label(sketch(place.point + 0.5 * place.direction), label);
}

}  // namespace pickray
