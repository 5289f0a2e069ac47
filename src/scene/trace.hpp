// One complete pick: from the cursor to the ray, to its hits, and back to the screen. The views, panels, log
// and command line only read the result.
#pragma once

#include <functional>

#include "picking/project.hpp"
#include "scene/query.hpp"

namespace pickray {

// One pixel of the drawn scene.
struct PixelSample {
  double depth = 1;
  std::optional<std::size_t> object;
  glm::dvec3 normal{};
  std::optional<std::uint32_t> part{};
};
using PixelReader = std::function<PixelSample(glm::ivec2 pixel)>;

// A check on the ray: its nearest hit (or another point on it) is projected by the correct camera, and should
// land on the cursor.
struct RoundTrip {
  Point<Space::world> point;
  Projected projected;
  double error_pixels = 0;
  Notebook notes;
};

struct Pick {
  Derivation derivation;
  Interval range;         // the part of the ray between the near and far planes
  std::vector<Hit> hits;  // nearest first, unless a mistake in the hit test puts them in another order
  std::optional<RoundTrip> round_trip;

  const std::optional<WorldRay>& ray() const { return derivation.ray; }
};

struct Trace {
  Query query;
  Pick pick;                  // with the query's mistakes, if it has any
  std::optional<Pick> right;  // the same pick without mistakes; empty if the query has none

  const Pick& right_pick() const { return right ? *right : pick; }
  // The angle between the ray with mistakes and the correct ray, if both exist.
  std::optional<double> error_degrees() const;
};

// Only the depth-buffer method needs `read_pixel`.
Pick pick_with(const Query& query, const PixelReader& read_pixel = {});
// Picks with a ray that was computed elsewhere.
Pick pick_along(const Query& query, const WorldRay& ray);
// What the depth buffer would hold, found with a ray through the centre of each pixel. It needs no graphics.
PixelReader depths_by_rays(const Query& query);
Trace trace_of(const Query& query, const PixelReader& read_pixel = {});

}  // namespace pickray
