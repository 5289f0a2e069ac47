#include "diagnose/fault/hits/hit_program.hpp"

#include <algorithm>

#include "geometry/primitives.hpp"
#include "geometry/triangle.hpp"
#include "picking/mistakes/hit_rules.hpp"
#include "scene/mistaken_hits.hpp"

namespace pickray {
namespace {

constexpr Interval whole_line{-HUGE_VAL, HUGE_VAL};

// The test of one shape. Each call returns the distance of the hit that the program takes, if there is one.
struct ShapeTest {
  ObjectRay ray;
  mistakes::HitRules rules;
  bool front_is_clockwise = false;

  bool accepts(double s) const { return s >= 0 || rules.accepts_negative_distance; }

  bool skips_face(glm::dvec3 normal) const {
    return rules.culls_back_faces && (glm::dot(normal, ray.direction.vec()) > 0) != front_is_clockwise;
  }

  std::optional<double> of_volume(std::optional<Interval> inside) const {
    if (!inside) return std::nullopt;
    const double s = accepts(inside->min) && !rules.takes_exit ? inside->min : inside->max;
    return accepts(s) ? std::optional(s) : std::nullopt;
  }

  std::optional<double> operator()(const PlaneShape& plane) const {
    const auto s = intersect_plane(ray.origin.vec(), ray.direction.vec(), plane.point, plane.normal);
    return s && accepts(*s) && !skips_face(plane.normal) ? s : std::nullopt;
  }

  std::optional<double> operator()(const SphereShape& sphere) const {
    const glm::dvec3 d = ray.direction.vec();
    const double closest = glm::dot(sphere.centre - ray.origin.vec(), d) / glm::dot(d, d);
    const glm::dvec3 offset = ray.at(closest).vec() - sphere.centre;
    const double half_chord =
        std::sqrt((sphere.radius * sphere.radius - glm::dot(offset, offset)) / glm::dot(d, d));
    if (std::isnan(half_chord)) return std::nullopt;
    return of_volume(Interval{closest - half_chord, closest + half_chord});
  }

  std::optional<double> operator()(const Bounds& box) const {
    return of_volume(clip_to(box, ray.origin.vec(), ray.direction.vec(), whole_line));
  }

  std::optional<double> operator()(const std::vector<Triangle>& triangles) const {
    const ShearedRay sheared(ray);
    std::optional<double> nearest;
    for (const Triangle& corners : triangles) {
      const auto crossing = sheared.cross(corners, whole_line);
      if (!crossing || !accepts(crossing->s) ||
          skips_face(glm::cross(corners[1] - corners[0], corners[2] - corners[0])))
        continue;
      nearest = std::min(crossing->s, nearest.value_or(HUGE_VAL));
    }
    return nearest;
  }
};

MistakeSet mistakes_with(const HitProgram& program, const ReportedObject& object) {
  return program.faulty_shapes.test(object.shape.index()) ? program.mistakes : MistakeSet();
}

Notebook object_space_notes(MistakeSet made, const ReportedObject& object, const Line& ray) {
  ObjectMatrices matrices{{object.model}, {glm::inverse(object.model)}, std::nullopt};
  if (const auto* sphere = std::get_if<SphereShape>(&object.shape))
    matrices.shift_of_sphere = glm::dvec3(object.model * glm::dvec4(sphere->centre, 1)) - sphere->centre;
  return ray_in_object_space(
      matrices, {Point<Space::world>::from(ray.origin), Direction<Space::world>::from(ray.direction)}, made);
}

ReportedShape bounding_volume_of(const ReportedObject& object) {
  if (object.bounds) return *object.bounds;
  if (std::holds_alternative<PlaneShape>(object.shape)) return object.shape;
  return box_around(object.shape);
}

std::optional<double> distance_to_object(const ReportedObject& object, const ShapeTest& test) {
  if (!test.rules.tests_shape) return std::visit(test, bounding_volume_of(object));
  // The Explore screen imitates an out-of-date bounding volume by shrinking the correct one. A report already
  // gives the volume that the program really tests, so it is used as it is.
  if (test.rules.has_stale_bounds() && object.bounds && !std::visit(ShapeTest{test.ray, {}}, *object.bounds))
    return std::nullopt;
  return std::visit(test, object.shape);
}

}  // namespace

std::optional<ObjectHit> HitProgram::pick(const ReportedObjects& objects, const Line& ray,
                                          glm::dvec3 sideways) const {
  std::optional<ObjectHit> picked;
  for (std::size_t index = 0; index < objects.size(); ++index) {
    const ReportedObject& object = *objects[index];
    const MistakeSet made = mistakes_with(*this, object);
    const Line moved{ray.origin + object.tolerance * sideways, ray.direction};
    const ShapeTest test{object_ray_in(object_space_notes(made, object, moved)),
                         mistakes::hit_rules_for(made), front_is_clockwise};
    const auto s = distance_to_object(object, test);
    if (!s || !std::isfinite(*s) || (test.rules.stops_at_max_distance && *s > max_distance)) continue;
    if (picked && picked->distance <= *s) continue;
    picked = {index, *s, moved.at(*s), glm::dvec3(object.model * glm::dvec4(test.ray.at(*s).vec(), 1))};
    if (!test.rules.sorts_by_distance) break;
  }
  return picked;
}

TestedObject HitProgram::tested_for(const ReportedObject& object, const Line& ray) const {
  const MistakeSet made = mistakes_with(*this, object);
  const Notebook notes = object_space_notes(made, object, ray);
  const mistakes::HitRules rules = mistakes::hit_rules_for(made);
  const glm::dmat4 world_from_shape = glm::inverse(notes["to_object"].matrix);
  const glm::dvec3 direction(world_from_shape * glm::dvec4(notes["d"].xyz(), 0));
  return {rules.depends_on_bounds() ? bounding_volume_of(object) : object.shape,
          world_from_shape,
          {ray.origin, glm::normalize(direction)}};
}

}  // namespace pickray
