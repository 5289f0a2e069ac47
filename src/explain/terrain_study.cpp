#include "explain/terrain_study.hpp"

#include <algorithm>

namespace pickray {
namespace {

std::optional<Interval> part_over(const ObjectRay& ray, Interval range) {
  const auto over = clip_to({{-1, -1e9, -1}, {1, 1e9, 1}}, ray.origin.vec(), ray.direction.vec(), range);
  return over && over->max > over->min ? over : std::nullopt;
}

TerrainStudy study_one(const Trace& trace, std::size_t index, const ObjectRay& ray, Interval over,
                       bool whole) {
  const Object& object = (*trace.query.objects)[index];
  const auto& terrain = dynamic_cast<const Terrain&>(*object.surface);
  TerrainStudy study{index, {}, {}, {}, {}};
  double last = over.min;
  bool all_hit = true;
  for (std::size_t i = 0; i < terrain_methods.size(); ++i) {
    TerrainSearch search = trace.query.terrain;
    search.method = terrain_methods.at(i).key;
    const auto& hit = (study.results.at(i) = search_terrain(terrain, ray, trace.pick.range, search)).hit;
    all_hit = all_hit && hit;
    if (hit) last = std::max(last, hit->s);
  }

  const double start = trace.pick.range.min;
  constexpr double margin_after_hits = 0.2;  // as a fraction of the distance to them
  constexpr double longest_view = 3;         // in units of the terrain's scale, which is enough to cross it
  const double just_after_hits = last + margin_after_hits * (last - start) + 1e-9;
  const double across_terrain = std::max(last, over.min + longest_view * glm::length(object.placement.scale));
  const double end = std::min(over.max, all_hit && !whole ? just_after_hits : across_terrain);
  const double height_scale = std::abs(object.placement.scale.y);
  constexpr int points = 400;
  for (int i = 0; i <= points; ++i) {
    const double s = glm::mix(over.min, end, 1.0 * i / points);
    study.ground.emplace_back(s, height_scale * terrain.ground_at(ray.at(s).x, ray.at(s).z).height);
  }
  study.ray_start = {start, height_scale * ray.at(start).y};
  study.ray_end = {end, height_scale * ray.at(end).y};
  return study;
}

}  // namespace

std::optional<TerrainStudy> study_terrain(const Trace& trace, bool whole) {
  const auto& world_ray = trace.pick.ray();
  if (!world_ray) return std::nullopt;
  const ObjectSet& objects = *trace.query.objects;
  std::optional<std::size_t> first;
  Interval first_over{HUGE_VAL, HUGE_VAL};
  for (std::size_t i = 0; i < objects.size(); ++i) {
    if (objects[i].shape != Shape::terrain) continue;
    const auto over = part_over(objects.placed(i).object_from_world * *world_ray, trace.pick.range);
    if (!over || over->min >= first_over.min) continue;
    first = i;
    first_over = *over;
  }
  if (!first) return std::nullopt;
  return study_one(trace, *first, objects.placed(*first).object_from_world * *world_ray, first_over, whole);
}

}  // namespace pickray
