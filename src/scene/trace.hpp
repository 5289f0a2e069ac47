// One pick, from cursor to hits and back. Views, panels, the log and the command line only read this.
#pragma once

#include <functional>

#include "picking/derivation.hpp"
#include "picking/project.hpp"
#include "scene/object_set.hpp"

namespace pickray {

struct Query {
  CameraSetup setup;
  glm::dvec2 cursor{};
  Recipe recipe{};
  TerrainSearch terrain{};
  Objects objects = make_objects({});
  bool operator==(const Query&) const = default;
};

// One pixel of the drawn scene.
struct PixelSample {
  double depth = 1;
  std::optional<std::size_t> object;
  glm::dvec3 normal{};
  std::optional<std::uint32_t> part{};
};
using PixelReader = std::function<PixelSample(glm::ivec2 pixel)>;

// The nearest hit, or a point on the ray if there is none, projected by the true camera.
struct RoundTrip {
  Point<Space::world> point;
  Projected projected;
  double error_pixels = 0;
  Notebook notes;
};

struct Pick {
  Derivation derivation;
  Interval range;  // the part of the ray between the near and far planes
  std::vector<Hit> hits;
  std::optional<RoundTrip> round_trip;

  const std::optional<WorldRay>& ray() const { return derivation.ray; }
};

struct Trace {
  Query query;
  Pick pick;                  // with the query's mistakes, if it has any
  std::optional<Pick> right;  // the same without them, only if it has any

  const Pick& right_pick() const { return right ? *right : pick; }
  // Between the mistaken ray and the right one, if there are both.
  std::optional<double> error_degrees() const;
};

// `read_pixel` is needed by the depth-buffer method alone.
Pick pick_with(const Query& query, const PixelReader& read_pixel = {});
// For a ray that was made elsewhere.
Pick pick_along(const Query& query, const WorldRay& ray);
Trace trace_of(const Query& query, const PixelReader& read_pixel = {});

}  // namespace pickray
