// The interface for anything that a ray can hit. All coordinates are in object space.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "geometry/bounds.hpp"
#include "geometry/triangle_list.hpp"
#include "picking/spaces.hpp"

namespace pickray {

using ObjectRay = Ray<Space::object>;
using Triangle = std::array<glm::dvec3, 3>;

struct TriangleHit {
  std::uint32_t index = 0;
  glm::dvec3 barycentric{};  // the weights of the three corners
  Triangle corners{};
};

// The part and the texture coordinates at a hit, as the model's file defines them.
struct ModelPlace {
  std::optional<std::uint32_t> part;
  std::optional<glm::dvec2> uv;
};

struct SurfaceHit {
  double s = 0;  // the ray's parameter
  Normal<Space::object> normal;
  std::optional<TriangleHit> triangle{};
};

// How finely a curved surface is to be drawn.
enum class Detail { coarse, medium, fine };

class Surface {
 public:
  Surface() = default;
  Surface(const Surface&) = delete;
  Surface& operator=(const Surface&) = delete;
  virtual ~Surface() = default;

  // The nearest intersection within `range`, on either side of the surface. The direction may have any
  // nonzero length.
  virtual std::optional<SurfaceHit> intersect(const ObjectRay& ray, Interval range) const = 0;
  // The same, but the ray passes through whatever a model's file hides: see geometry/visibility.hpp.
  virtual std::optional<SurfaceHit> intersect_visible(const ObjectRay& ray, Interval range) const {
    return intersect(ray, range);
  }
  virtual Bounds bounds() const = 0;
  // The triangles that the renderer draws for this surface.
  virtual const TriangleList& drawn(Detail detail) const = 0;
  virtual ModelPlace place_of(const TriangleHit& /*hit*/) const { return {}; }
};

}  // namespace pickray
