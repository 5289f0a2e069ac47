#include "figures/hit/section.hpp"

#include <fmt/format.h>

#include "scene/mistaken_hits.hpp"

namespace pickray {
namespace {

bool has_slabs(const Notebook& notes) {
  return std::ranges::any_of(std::array{value_id::slab_x, value_id::slab_y, value_id::slab_z},
                             [&](std::string_view id) { return notes.find(id) != nullptr; });
}

}  // namespace

glm::dvec3 perpendicular_to(glm::dvec3 to, glm::dvec3 v) {
  const glm::dvec3 part = v - glm::dot(v, to) * to;
  if (glm::length(part) > 1e-9 * glm::length(v)) return glm::normalize(part);
  return glm::normalize(glm::cross(to, std::abs(to.x) < 0.7 ? glm::dvec3(1, 0, 0) : glm::dvec3(0, 0, 1)));
}

void draw_ray_to_hit(Canvas& canvas, const ObjectSpaceHit& local, const SectionView& section,
                     const Typeset& answer) {
  const glm::vec2 hit = section(local.at(local.s));
  const glm::dvec2 back = -section.chart.scale * section.flat(local.s * local.direction);
  const Rect room = canvas.within(22, 20, 22, 20);
  const auto visible =
      clip_to({{room.min, -1}, {room.max, 1}}, {hit, 0}, {back, 0}, {-1e9, 1e9}).value_or(Interval{0, 0});
  const auto along = [&](double share) { return hit + glm::vec2(share * back); };
  const glm::vec2 start = along(std::clamp(visible.max, 0.0, 1.0));
  canvas.line({hit, along(std::min(visible.min, 0.0))}, {faded(theme().ray, 0.6), 1.5F, 5});
  Pen pen = ray_pen(local.input, 3.5F);
  pen.term = value_id::s;
  canvas.ray(start, hit, pen);
  const bool starts_here = visible.max >= 1;
  if (starts_here) canvas.dot(start, pen_of(value_id::o));
  canvas.dot(hit, pen_of(value_id::hit), 6);
  const FigureInput& input = local.input;
  draw_wrong_answer(canvas, input, {value_id::s},
                    [&](const Notebook& values) { return section(local.at(values[value_id::s].number())); });
  if (local.notes.find(value_id::inverse_model) != nullptr)
    draw_wrong_answer(canvas, input, {value_id::hit}, [&](const Notebook& values) {
      return section(glm::dvec3(local.notes[value_id::inverse_model].matrix *
                                glm::dvec4(values[value_id::hit].xyz(), 1)));
    });
  canvas.label(value_id::s, {answer, hit, glm::vec2(-0.6F, -1), Rank::vital});
  canvas.label(starts_here ? value_id::o : "from_o",
               {starts_here ? typeset_maths(value_id::o)
                            : typeset_caption("from ", theme().text) + typeset_maths(value_id::o),
                start,
                {-0.3F, 1},
                Rank::vital});
  canvas.label("ray_equation", {typeset_maths("o + s·d").in_color(pen.color),
                                {glm::mix(start, hit, 0.25F), glm::mix(start, hit, 0.6F)},
                                {-0.3F, 1},
                                Rank::spare});
}

void draw_hit(Canvas& canvas, const FigureInput& input) {
  const Pick& pick = input.trace.pick;
  const Step* step = input.find_step(StepId::hit);
  if (pick.hits.empty() || step == nullptr) {
    canvas.title = typeset_caption("The ray hits nothing. Point at an object.");
    return;
  }
  const Hit& hit = pick.hits.front();
  const Object& object = input.objects()[hit.object];
  const ObjectSet::Placed& placed = input.objects().placed(hit.object);
  const bool solved = input.query().recipe.method != Method::depth_buffer;
  const ObjectRay ray =
      solved ? object_ray_in(*step->notes) : placed.object_from_world * pick.ray().value_or(WorldRay());
  const ObjectSpaceHit local{input,        *step->notes,          ray.origin.vec(), ray.direction.vec(),
                             hit.distance, Color(object.color, 1)};
  canvas.title = typeset_caption(fmt::format("In the object space of {}", object.short_name()),
                                 theme().of(Space::object));

  if (hit.triangle) return draw_triangle_hit(canvas, local, hit.triangle->corners);
  if (step->notes->find(value_id::s_mid) != nullptr) return draw_sphere_hit(canvas, local);
  if (solved && has_slabs(*step->notes)) return draw_box_hit(canvas, local);
  const auto from_tested =
      solved ? inverse(Transform<Space::object, Space::world>{local.notes[value_id::to_object].matrix})
             : placed.world_from_object;
  draw_plane_hit(canvas, local, transform_normal(from_tested, hit.normal).vec,
                 solved && object.shape == Shape::plane);
}

}  // namespace pickray
