#include <fmt/format.h>

#include <array>

#include "explain/numbers.hpp"
#include "figures/figures.hpp"

namespace pickray {
namespace {

std::array<Spot, 4> section(const Sketch& sketch, const Rig& rig, double depth) {
  return {sketch(rig.at({0, 0}, depth)), sketch(rig.at({1, 0}, depth)), sketch(rig.at({1, 1}, depth)),
          sketch(rig.at({0, 1}, depth))};
}

void draw_camera_body(Sketch& sketch, const Rig& rig, Color color) {
  const Frustum<double>& f = rig.frustum;
  const double size = 0.024 * rig.far_depth;
  const glm::dmat4 world_from_body(glm::dvec4(size * f.right.vec(), 0), glm::dvec4(size * f.up.vec(), 0),
                                   glm::dvec4(-size * f.forward.vec(), 0), glm::dvec4(f.eye.vec(), 1));
  sketch.box({{-0.7, -0.7, 0}, {0.7, 0.7, 2}}, sketch.picture_from_world() * world_from_body,
             {color, 1.6, 0.5F});
  sketch.dot(sketch(f.eye.vec()), 4, color);
  sketch.label(sketch(f.eye.vec()), {"eye", color, Label::Rank::useful, {-0.3F, -1}});
}

// The values are those that the method used, which a mistake may have changed.
void label_image_edges(Sketch& sketch, const Subject& subject, const Rig& rig) {
  const auto centre = sketch.on_screen(sketch(rig.at({0.5, 0.5}, rig.image_depth)));
  const auto top = sketch.on_screen(sketch(rig.at({0.5, 1}, rig.image_depth)));
  if (!centre || !top) return;
  const bool roomy =
      glm::distance(*centre, *top) > px(52) && !subject.hidden_from && subject.scene.view.timeline() <= 1;
  // Under perspective l, r, b and t are for distance 1, and the picture is further out.
  const double distance = rig.frustum.orthographic ? 1 : rig.image_depth;
  const std::string times = distance == 1 ? "" : fmt::format("{:.3g}·", distance);
  constexpr std::array<std::pair<const char*, glm::dvec2>, 4> edges{
      {{"l", {0, 0.5}}, {"r", {1, 0.5}}, {"t", {0.5, 1}}, {"b", {0.5, 0}}}};
  for (const auto& [name, place] : edges) {
    const Spot spot = sketch(rig.at(place, rig.image_depth));
    const std::string text = roomy ? fmt::format("{}{} = {}", times, name,
                                                 format_number(distance * subject.notes()[name].number(), 2))
                                   : name;
    sketch.label(spot, {text, faded(theme().of(Space::view), rig.eye_opacity), Label::Rank::useful,
                        sketch.on_screen(spot).value_or(*centre) - *centre, true});
  }
}

}  // namespace

glm::dvec3 Rig::at(glm::dvec2 place, double depth) const {
  const auto [l, r, b, t] = frustum.window;
  const glm::dvec2 across =
      glm::mix(glm::dvec2(l, b), glm::dvec2(r, t), place) * (frustum.orthographic ? 1 : depth);
  return (frustum.eye + across.x * frustum.right + across.y * frustum.up + depth * frustum.forward).vec();
}

double Rig::reach(const WorldRay& ray, double depth) const {
  const double approach = glm::dot(ray.direction.vec(), frustum.forward.vec());
  return approach > 1e-6
             ? (depth - glm::dot((ray.origin - frustum.eye).vec(), frustum.forward.vec())) / approach
             : depth;
}

std::array<Spot, 4> Rig::image_corners(const Sketch& sketch) const {
  const std::array<Spot, 4> around = section(sketch, *this, image_depth);
  return {around[0], around[1], around[3], around[2]};
}

Rig rig_of(const Subject& subject, double divided) {
  const Lens& lens = subject.setup().lens;
  const double shown = subject.shown_depth();
  if (lens.orthographic) {
    const double squeezed = std::min(1.0, subject.scene.view.timeline() / 2);
    return {frustum_of(subject.setup()), lens.near_depth, squeezed == 1 ? lens.far_depth : shown,
            1 - squeezed * squeezed};
  }
  // NDC has room for the true planes, so both move there. It is 1 / depth that moves evenly.
  const auto toward = [&](double from, double to) { return 1 / glm::mix(1 / from, 1 / to, divided); };
  return {frustum_of(subject.setup()),
          toward(lens.near_depth < 0.13 * shown ? 0.2 * shown : lens.near_depth, lens.near_depth),
          toward(shown, std::min(lens.far_depth, 1e6 * shown)), std::max(0.0, 1 - 5 * divided)};
}

void draw_frustum(Sketch& sketch, const Subject& subject, const Rig& rig) {
  const Color ink = theme().text;
  const Lens& lens = subject.setup().lens;
  const auto near = section(sketch, rig, lens.near_depth);
  const auto far = section(sketch, rig, rig.far_depth);
  const bool reaches_far_plane =
      rig.far_depth > 0.999 * lens.far_depth || rig.far_depth > 1e5 * subject.shown_depth();
  sketch.face(far, faded(ink, 0.04));
  sketch.loop(near, {faded(ink, 0.7), 1.4, 0.4F});
  sketch.loop(far, {faded(ink, 0.7), 1.4, 0.4F, reaches_far_plane ? 0.0 : 5.0});
  for (std::size_t i = 0; i < 4; ++i) {
    sketch.line(near.at(i), far.at(i), {faded(ink, 0.7), 1.4, 0.4F});
    if (!lens.orthographic)
      sketch.line(sketch(rig.frustum.eye.vec()), near.at(i), {faded(ink, 0.55 * rig.eye_opacity), 1.1, 0.5F});
  }

  sketch.picture(rig.image_corners(sketch), static_cast<float>(rig.picture_opacity));
  sketch.loop(section(sketch, rig, rig.image_depth), {theme().of(Space::view), 2, 0.6F});
  if (rig.eye_opacity <= 0) return;
  draw_camera_body(sketch, rig, faded(ink, rig.eye_opacity));
  label_image_edges(sketch, subject, rig);
  const Color faint = faded(theme().dim, rig.eye_opacity);
  sketch.label(
      far[2], {reaches_far_plane ? "far plane" : "far plane is beyond", faint, Label::Rank::spare, {-1, -1}});
  sketch.label(
      sketch(rig.at({1, 0}, rig.image_depth)),
      {rig.image_depth > 1.001 * lens.near_depth && !lens.orthographic ? "image plane" : "near plane",
       faint,
       Label::Rank::spare,
       {0.3F, 1}});
}

void draw_ray_fan(Sketch& sketch, const Subject& subject, const Rig& rig) {
  constexpr glm::ivec2 grid{5, 4};
  for (int i = 0; i < grid.x * grid.y; ++i) {
    const glm::dvec2 fraction = (glm::dvec2(i % grid.x, i / grid.x) + 0.5) / glm::dvec2(grid);
    const auto ray = pick_ray(subject.setup(), cursor_from_fraction(subject.setup(), fraction));
    if (!ray) continue;
    const Spot start = sketch(ray->at(rig.reach(*ray, rig.frustum.near_depth)).vec());
    sketch.line(sketch(ray->origin.vec()), start, {faded(theme().accent, 0.45 * rig.eye_opacity), 1});
    sketch.line(start, sketch(ray->at(rig.reach(*ray, rig.far_depth)).vec()),
                {faded(theme().accent, 0.8), 1.2, 0.2F});
  }
}

}  // namespace pickray
