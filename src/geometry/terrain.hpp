// A grid of heights over x and z in ±1, two triangles a cell.
#pragma once

#include "geometry/surface.hpp"

namespace pickray {

struct HeightGrid {
  unsigned columns = 0;  // along x
  unsigned rows = 0;     // along z
  // One of these is filled, row by row. A picture's 65535ths take a quarter of the room.
  std::vector<double> heights;
  std::vector<std::uint16_t> levels{};

  double at(glm::uvec2 place) const {
    const std::size_t index = std::size_t{place.y} * columns + place.x;
    return levels.empty() ? heights[index] : levels[index] / 65535.0;
  }
};

// A square of a grid, of which only every `stride`th row and column is drawn.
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
  // All of it. A large one has too many triangles for that, so this leaves out rows and columns.
  const TriangleList& drawn(Detail /*detail*/) const override { return drawn_; }
  bool is_large() const { return std::max(grid_.columns, grid_.rows) > most_cells_drawn + 1; }
  TriangleList triangles_of(const TerrainPatch& patch) const;
  // A place beyond the grid is moved to its edge.
  glm::dvec3 vertex(glm::uvec2 place) const;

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
  static constexpr unsigned most_cells_drawn = 512;

  glm::dvec3 smooth_normal(glm::uvec2 place, unsigned reach) const;
  Triangle triangle(std::uint32_t index) const;
  std::uint32_t first_triangle(glm::ivec2 cell) const;
  glm::dvec2 cell_counts() const { return {grid_.columns - 1, grid_.rows - 1}; }

  HeightGrid grid_;
  TriangleList drawn_;
  Bounds bounds_;
};

}  // namespace pickray
