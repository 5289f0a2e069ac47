// A grid of heights over x and z in ±1, two triangles a cell.
#pragma once

#include "geometry/surface.hpp"

namespace pickray {

struct HeightGrid {
  unsigned columns = 0;  // along x
  unsigned rows = 0;     // along z
  std::vector<double> heights;
};

// Rolling ground with one sharp ridge across it.
HeightGrid rolling_ground();

class Terrain final : public Surface {
 public:
  // Needs at least 2 by 2 finite heights.
  explicit Terrain(HeightGrid grid);

  std::optional<SurfaceHit> intersect(const ObjectRay& ray, Interval range) const override {
    return walk_cells(ray, range, nullptr);
  }
  Bounds bounds() const override { return bounds_; }
  const TriangleList& drawn(Detail /*detail*/) const override { return drawn_; }

  // The exact search. `samples`, if given, gets the ray's parameter at each cell that is tested.
  std::optional<SurfaceHit> walk_cells(const ObjectRay& ray, Interval range,
                                       std::vector<double>* samples) const;

  struct Ground {
    double height;
    Normal<Space::object> normal;
  };
  // On the drawn triangles. x and z are clamped to ±1.
  Ground ground_at(double x, double z) const;

  const HeightGrid& grid() const { return grid_; }

 private:
  glm::dvec3 vertex(unsigned index) const;
  Triangle triangle(std::uint32_t index) const;
  std::uint32_t first_triangle(glm::ivec2 cell) const;
  glm::dvec2 cell_counts() const { return {grid_.columns - 1, grid_.rows - 1}; }

  HeightGrid grid_;
  TriangleList drawn_;
  Bounds bounds_;
};

}  // namespace pickray
