#include <algorithm>
#include <array>
#include <span>

#include "explain/numbers.hpp"
#include "figures/observer/parts.hpp"

namespace pickray {
namespace {

// These limits keep a frame fast. More would be too crowded to read anyway.
constexpr std::size_t most_bvh_boxes = 400;
constexpr std::size_t most_terrain_samples = 300;

void draw_bvh_boxes(Sketch& sketch, const FigureInput& input) {
  const auto& work = input.mesh;
  if (!work || !sketch.shows(work->object)) return;
  const glm::dmat4 picture_from_object =
      sketch.picture_from_world() * input.objects().placed(work->object).world_from_object.matrix;
  std::size_t count = 0;
  for (const BvhStep& step : work->visit.steps) {
    for (const Bounds& box : step.entered) {
      if (++count > most_bvh_boxes) return;
      sketch.box(box, picture_from_object, {faded(theme().of(Space::object), 0.9), 1.1, 0.55F});
    }
  }
}

void draw_terrain_samples(Sketch& sketch, const FigureInput& input, const WorldRay& ray) {
  const auto& study = input.terrain;
  if (!study) return;
  const std::vector<double>& samples = study->of(input.query().terrain.method).samples;
  const std::size_t stride = samples.size() / most_terrain_samples + 1;
  for (std::size_t i = 0; i < samples.size(); i += stride)
    sketch.dot(sketch(ray.at(samples[i]).vec()), 2.8F, theme().accent);
}

void draw_drag_plane(Sketch& sketch, const FigureInput& input, const Drag& drag) {
  const Basis basis = basis_of(input.live.pose, input.live.convention);
  const double cell = round_step(input.shown_depth() / 40);
  const glm::dvec3 u = cell * glm::normalize(basis.right - drag.normal * glm::dot(basis.right, drag.normal));
  const glm::dvec3 v = glm::cross(drag.normal, u);
  constexpr double half = 4;
  const auto at = [&](double i, double j) { return sketch(drag.now + i * u + j * v); };
  sketch.face(std::array{at(-half, -half), at(half, -half), at(half, half), at(-half, half)},
              faded(theme().accent, 0.2), 0.2F);
  for (int i = -4; i <= 4; ++i) {
    sketch.line(at(i, -half), at(i, half), {faded(theme().accent, 0.8), 1});
    sketch.line(at(-half, i), at(half, i), {faded(theme().accent, 0.8), 1});
  }
  sketch.line(sketch(drag.grabbed), sketch(drag.now), {theme().accent, 2, 0.7F, 4});
  sketch.label("drag_plane", at(half, 0), typeset_caption("drag plane", theme().accent), {1, -1});
}

void draw_probe_handle(Sketch& sketch, const FigureInput& input) {
  const WorldRay ray = input.trace.right_pick().ray().value_or(WorldRay());
  const auto seen = [&](double fraction) {
    const double depth = glm::mix(input.setup().lens.near_depth, input.shown_depth(), fraction);
    return sketch.on_screen(sketch(point_at_depth(frustum_of(input.setup()), ray, depth)))
        .value_or(glm::vec2(NAN));
  };
  const glm::vec2 start = seen(0);
  const glm::vec2 way = seen(1) - start;
  const auto share_of = [=](glm::vec2 place) {
    return std::clamp(glm::dot(place - start, way) / glm::dot(way, way), 0.0F, 1.0F);
  };
  // Perspective makes the scale along the ray uneven. Where its midpoint appears is enough to undo that.
  const float middle = share_of(seen(0.5));
  sketch.canvas().handle({value_id::probe, seen(input.scene.view.probe_fraction), theme().of(Space::ndc),
                          [=](Actions& act, glm::vec2 to) {
                            const float share = share_of(to);
                            const float fraction =
                                share * (1 - middle) / (share * (1 - middle) + (1 - share) * middle);
                            if (std::isfinite(fraction)) act(slide_probe, fraction);
                          }});
}

}  // namespace

std::optional<Point<Space::world>> probe_point(const FigureInput& input) {
  const auto& ray = input.trace.right_pick().ray();
  if (!ray || (!input.scene.view.probe && input.lit_term != value_id::probe)) return std::nullopt;
  return Point<Space::world>::from(point_at_depth(frustum_of(input.setup()), *ray, probe_depth(input)));
}

void draw_extras(Sketch& sketch, const FigureInput& input, bool from_outside) {
  draw_bvh_boxes(sketch, input);
  if (input.drag && input.drag->moving) draw_drag_plane(sketch, input, *input.drag);

  if (const auto& ray = input.trace.pick.ray(); ray && from_outside)
    draw_terrain_samples(sketch, input, *ray);

  if (const auto point = probe_point(input)) {
    const PicturePoint position = sketch(point->vec());
    from_outside ? draw_probe_handle(sketch, input) : sketch.ring(position, 13, theme().of(Space::ndc));
    sketch.label(
        "view_depth", position,
        typeset_caption("view depth " + format_number(probe_depth(input), 1), theme().of(Space::ndc)),
        {-0.4F, -1}, Rank::vital);
  }
}

}  // namespace pickray
