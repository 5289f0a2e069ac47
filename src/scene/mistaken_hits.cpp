#include "scene/mistaken_hits.hpp"

#include <algorithm>
#include <glm/gtc/matrix_transform.hpp>

#include "geometry/primitives.hpp"
#include "picking/mistakes/hit_rules.hpp"

namespace pickray {
namespace {

// The next test starts just beyond a hit, so that it does not find that hit again.
double just_beyond(double s) {
  constexpr double more_than_rounding = 1e-12;
  return s + more_than_rounding * (1 + std::abs(s));
}

std::optional<SurfaceHit> hit_on_bounds(const Bounds& box, const ObjectRay& ray, Interval range,
                                        bool takes_exit) {
  const auto inside = clip_to(box, ray.origin.vec(), ray.direction.vec(), {-HUGE_VAL, HUGE_VAL});
  if (!inside) return std::nullopt;
  const double s = takes_exit || inside->min < range.min ? inside->max : inside->min;
  if (!range.contains(s)) return std::nullopt;
  // The point is on the face that it is nearest to.
  const glm::dvec3 to_face = box.size() / 2.0 - glm::abs(ray.at(s).vec() - box.centre());
  const int axis = to_face.x <= std::min(to_face.y, to_face.z) ? 0 : to_face.y <= to_face.z ? 1 : 2;
  return SurfaceHit{s, {glm::dmat3(1)[axis]}};
}

std::optional<SurfaceHit> hit_on_surface(const Query& query, std::size_t index, const ObjectRay& ray,
                                         Interval range, const mistakes::HitRules& rules) {
  const ObjectSet& objects = *query.objects;
  const Shape shape = objects[index].shape;
  const auto hit_from = [&](double start) {
    return objects.intersect(index, ray, {start, range.max}, query.terrain);
  };
  // A march along the ray needs a finite start, so start where the line enters the object's bounding box.
  const auto inside = clip_to(objects[index].surface->bounds(), ray.origin.vec(), ray.direction.vec(), range);
  if (std::isinf(range.min) && inside) range.min = -just_beyond(-inside->min);
  if (std::isinf(range.min)) return std::nullopt;
  std::optional<SurfaceHit> hit = hit_from(range.min);

  const auto faces_away = [&] { return glm::dot(hit->normal.vec, ray.direction.vec()) > 0; };
  if (shape == Shape::sphere || shape == Shape::box) {
    if (hit && rules.takes_exit && !faces_away()) hit = hit_from(just_beyond(hit->s));
  } else if (rules.culls_back_faces) {
    while (hit && faces_away()) hit = hit_from(just_beyond(hit->s));
  }
  return hit;
}

std::optional<Hit> mistaken_hit(const Query& query, std::size_t index, const WorldRay& ray, Interval range,
                                const mistakes::HitRules& rules) {
  const Notebook notes = ray_in_object_space(query, index, ray);
  const ObjectRay local = object_ray_in(notes);
  const Transform<Space::object, Space::world> to_object{notes["to_object"].matrix};

  // The range is in world units, but a mistake can change the length of one unit of s.
  const double unit = glm::length((inverse(to_object) * local.direction).vec());
  if (!(unit > 0)) return std::nullopt;
  range = {range.min / unit, range.max / unit};

  const Bounds box = tested_bounds(query, index);
  if (rules.has_stale_bounds() && !clip_to(box, local.origin.vec(), local.direction.vec(), range))
    return std::nullopt;
  const auto found = rules.tests_shape ? hit_on_surface(query, index, local, range, rules)
                                       : hit_on_bounds(box, local, range, rules.takes_exit);
  if (!found) return std::nullopt;

  Normal<Space::world> normal = transform_normal(to_object, found->normal);
  if (glm::dot(normal.vec, ray.direction.vec()) > 0) normal.vec = -normal.vec;
  const ModelPlace place =
      found->triangle ? (*query.objects)[index].surface->place_of(*found->triangle) : ModelPlace();
  return Hit{index, found->s, ray.at(found->s), normal, found->triangle, place};
}

}  // namespace

MistakeSet hit_mistakes_of(const Query& query) {
  MistakeSet found;
  if (query.recipe.mistakes.empty()) return found;
  for (const Mistake mistake : query.recipe.mistakes.members())
    found.set(mistake, is_in_hit_test(mistake) && belongs_to(mistake, query.recipe.method));
  return found;
}

Notebook ray_in_object_space(const ObjectMatrices& matrices, const WorldRay& ray, MistakeSet made) {
  if (!matrices.shift_of_sphere) made.set(Mistake::radius_not_scaled, false);
  Notebook note(
      replacements_for(made, Method::near_plane, CameraSetup()));  // these mistakes ignore the camera
  note("origin", ray.origin);
  note("direction", ray.direction);
  note("T", matrices.world_from_object);
  note.set("I", glm::dmat4(1));
  note.set("translation⁻¹", glm::translate(glm::dmat4(1), -matrices.shift_of_sphere.value_or(glm::dvec3(0))));
  const auto to_object = note("to_object", note("T⁻¹", matrices.object_from_world));
  note("o", to_object * ray.origin);
  note("d", to_object * ray.direction);
  return note;
}

Notebook ray_in_object_space(const Query& query, std::size_t object, const WorldRay& ray) {
  const Object& tested = (*query.objects)[object];
  const ObjectSet::Placed& placed = query.objects->placed(object);
  const auto shift = tested.shape == Shape::sphere ? std::optional(tested.placement.position) : std::nullopt;
  return ray_in_object_space({placed.world_from_object, placed.object_from_world, shift}, ray,
                             hit_mistakes_of(query));
}

ObjectRay object_ray_in(const Notebook& notes) {
  return {Point<Space::object>::from(notes["o"].xyz()), Direction<Space::object>::from(notes["d"].xyz())};
}

Bounds tested_bounds(const Query& query, std::size_t object) {
  const Bounds box = (*query.objects)[object].surface->bounds();
  const glm::dvec3 half_size = mistakes::hit_rules_for(query.recipe.mistakes).bounds_scale * box.size() / 2.0;
  return {box.centre() - half_size, box.centre() + half_size};
}

std::vector<Hit> mistaken_hits(const Query& query, const WorldRay& ray, Interval range) {
  const mistakes::HitRules rules = mistakes::hit_rules_for(query.recipe.mistakes);
  if (rules.accepts_negative_distance) range.min = -HUGE_VAL;
  if (rules.stops_at_max_distance) range.max = std::min(range.max, query.max_distance);
  std::vector<Hit> hits;
  for (std::size_t index = 0; index < query.objects->size(); ++index) {
    if (const auto hit = mistaken_hit(query, index, ray, range, rules)) hits.push_back(*hit);
  }
  if (rules.sorts_by_distance) std::ranges::stable_sort(hits, {}, &Hit::distance);
  return hits;
}

}  // namespace pickray
