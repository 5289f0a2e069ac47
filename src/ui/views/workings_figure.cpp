#include <algorithm>
#include <array>
#include <span>

#include "teaching/numbers.hpp"
#include "ui/views/figures.hpp"

namespace pickray {
namespace {

void draw_bvh_boxes(Sketch& sketch, const Frame& frame) {
  const auto work = mesh_work(frame);
  if (!work || !sketch.shows(work->object)) return;
  const glm::dmat4 picture_from_object =
      sketch.picture_from_world() * frame.objects().placed(work->object).world_from_object.matrix;
  for (const Bounds& box :
       std::span(work->visit.boxes).first(std::min<std::size_t>(work->visit.boxes.size(), 400))) {
    sketch.box(box, picture_from_object, {faded(theme().of(Space::object), 0.9), 1.1, 0.55F});
  }
}

void draw_terrain_samples(Sketch& sketch, const Frame& frame, const WorldRay& ray) {
  const auto study = study_terrain(frame.trace);
  if (!study) return;
  const std::vector<double>& samples = study->of(frame.query().terrain.method).samples;
  const std::size_t stride = samples.size() / 300 + 1;
  for (std::size_t i = 0; i < samples.size(); i += stride)
    sketch.dot(sketch(ray.at(samples[i]).vec()), 2.8F, theme().accent);
}

void draw_drag_plane(Sketch& sketch, const Frame& frame, const Drag& drag) {
  const Basis basis = basis_of(frame.live.pose, frame.live.convention);
  const double cell = round_step(frame.shown_depth() / 40);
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
  sketch.label(at(half, 0), {"drag plane", theme().accent});
}

}  // namespace

std::optional<MeshWork> mesh_work(const Frame& frame) {
  const Pick& pick = frame.trace.pick;
  const auto& ray = pick.ray();
  if (!ray) return std::nullopt;
  const ObjectSet& objects = frame.objects();
  const auto mesh_of = [&](std::size_t index) {
    return dynamic_cast<const Mesh*>(objects[index].surface.get());
  };

  // The nearest mesh that is hit, or else one whose box the ray passes through.
  std::vector<std::size_t> candidates;
  for (const Hit& hit : pick.hits) candidates.push_back(hit.object);
  for (std::size_t i = 0; i < objects.size(); ++i) {
    if (clip_to(objects.placed(i).bounds, ray->origin.vec(), ray->direction.vec(), pick.range))
      candidates.push_back(i);
  }
  const auto found =
      std::ranges::find_if(candidates, [&](std::size_t index) { return mesh_of(index) != nullptr; });
  if (found == candidates.end()) return std::nullopt;
  const Mesh& mesh = *mesh_of(*found);
  return MeshWork{*found, mesh.triangle_count(),
                  mesh.visit(objects.placed(*found).object_from_world * *ray, pick.range)};
}

std::optional<Point<Space::world>> probe_point(const Frame& frame) {
  const auto& ray = frame.trace.right_pick().ray();
  if (!ray || !frame.scene.view.probe) return std::nullopt;
  const double depth =
      glm::mix(frame.setup().lens.near_depth, frame.shown_depth(), frame.scene.view.probe_fraction);
  return ray->at(rig_of(frame).reach(*ray, depth));
}

void draw_workings(Sketch& sketch, const Frame& frame, bool from_outside) {
  const ViewState& view = frame.scene.view;
  if (view.bvh_boxes) draw_bvh_boxes(sketch, frame);
  if (frame.workspace.drag && frame.workspace.drag->moving)
    draw_drag_plane(sketch, frame, *frame.workspace.drag);

  const bool studying =
      view.terrain.method != TerrainMethod::exact || (view.panel_open && view.panel == Panel::terrain);
  if (const auto& ray = frame.trace.pick.ray(); ray && studying && from_outside)
    draw_terrain_samples(sketch, frame, *ray);

  if (const auto point = probe_point(frame)) {
    const Spot spot = sketch(point->vec());
    if (from_outside)
      sketch.dot(spot, 6, theme().of(Space::ndc));
    else
      sketch.ring(spot, 13, theme().of(Space::ndc));
    sketch.label(spot, {"view depth " + format_number(view_depth(frame.setup(), *point), 1),
                        theme().of(Space::ndc),
                        Label::Rank::vital,
                        {-0.4F, -1}});
  }
}

}  // namespace pickray
