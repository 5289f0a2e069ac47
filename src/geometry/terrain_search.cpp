#include "geometry/terrain_search.hpp"

namespace pickray {
namespace {

constexpr int halvings = 24;  // shrinks a step to about the precision of a float

bool below_ground(const Terrain& terrain, Point<Space::object> p) {
  return p.y < terrain.ground_at(p.x, p.z).height;
}

// Returns the last sample before the ray crosses the ground and the first one after. Returns nothing if the
// steps run out first.
std::optional<Interval> march(const Terrain& terrain, const ObjectRay& ray, Interval range,
                              const TerrainSearch& search, std::vector<double>& samples) {
  const Bounds footprint{{-1, -HUGE_VAL, -1}, {1, HUGE_VAL, 1}};
  const auto over = clip_to(footprint, ray.origin.vec(), ray.direction.vec(), range);
  if (!over) return std::nullopt;

  const bool started_below = below_ground(terrain, ray.at(over->min));
  for (int i = 1; i <= search.count; ++i) {
    const double s = range.min + i * search.step;
    if (s > over->max) break;
    samples.push_back(s);
    if (s >= over->min && below_ground(terrain, ray.at(s)) != started_below) {
      return Interval{std::max(s - search.step, over->min), s};
    }
  }
  return std::nullopt;
}

double bisect(const Terrain& terrain, const ObjectRay& ray, Interval bracket, std::vector<double>& samples) {
  const bool ends_below = below_ground(terrain, ray.at(bracket.max));
  for (int i = 0; i < halvings; ++i) {
    const double middle = (bracket.min + bracket.max) / 2;
    samples.push_back(middle);
    if (below_ground(terrain, ray.at(middle)) == ends_below) {
      bracket.max = middle;
    } else {
      bracket.min = middle;
    }
  }
  return (bracket.min + bracket.max) / 2;
}

}  // namespace

TerrainResult search_terrain(const Terrain& terrain, const ObjectRay& ray, Interval range,
                             const TerrainSearch& search) {
  TerrainResult result;
  if (search.method == TerrainMethod::exact) {
    result.hit = terrain.walk_cells(ray, range, &result.samples);
  } else if (const auto bracket = march(terrain, ray, range, search, result.samples)) {
    const double s = search.method == TerrainMethod::bisect ? bisect(terrain, ray, *bracket, result.samples)
                                                            : bracket->max;
    result.hit = SurfaceHit{s, terrain.ground_at(ray.at(s).x, ray.at(s).z).normal};
  }
  return result;
}

}  // namespace pickray
