// A height field: a grid of heights with x and z from -1 to 1, and two triangles per cell.
#pragma once

#include "geometry/surface.hpp"

namespace pickray {

struct HeightGrid {
  unsigned columns = 0;  // along x
  unsigned rows = 0;     // along z
  // Only one of these is filled, row by row. `levels` holds an image's 16-bit values, in a quarter of the
  // memory.
  std::vector<double> heights;
  std::vector<std::uint16_t> levels{};

  double at(glm::uvec2 place) const {
    const std::size_t index = std::size_t{place.y} * columns + place.x;
    return levels.empty() ? heights[index] : levels[index] / 65535.0;
  }
};

// A square part of the grid, in which only one in every `stride` rows and columns is drawn.
struct TerrainPatch {
  glm::uvec2 corner;
  unsigned cells, stride;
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
  // The whole terrain. For a large one, rows and columns are skipped to limit the number of triangles.
  const TriangleList& drawn(Detail /*detail*/) const override { return drawn_; }
  bool is_large() const { return std::max(grid_.columns, grid_.rows) > most_cells_drawn + 1; }
  TriangleList triangles_of(const TerrainPatch& patch) const;
  // A grid position that is out of range is clamped to the edge.
  glm::dvec3 vertex(glm::uvec2 place) const;

  // The exact intersection. If `samples` is not null, it receives the ray's parameter at each cell that is
  // tested.
  std::optional<SurfaceHit> walk_cells(const ObjectRay& ray, Interval range,
                                       std::vector<double>* samples) const;

  struct Ground {
    double height;
    Normal<Space::object> normal;
  };
  // The height and normal of the triangle at (x, z). Both coordinates are clamped to ±1.
  Ground ground_at(double x, double z) const;

  const HeightGrid& grid() const { return grid_; }

 private:
  static constexpr unsigned most_cells_drawn = 512;

  glm::dvec3 smooth_normal(glm::uvec2 place, unsigned stride) const;
  Triangle triangle(std::uint32_t index) const;
  std::uint32_t first_triangle(glm::ivec2 cell) const;
  glm::dvec2 cell_counts() const { return {grid_.columns - 1, grid_.rows - 1}; }

  HeightGrid grid_;
  TriangleList drawn_;
  Bounds bounds_;
};

}  // namespace pickray
