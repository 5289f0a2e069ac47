#include "geometry/terrain.hpp"

#include <algorithm>
#include <array>
#include <tuple>

#include "geometry/tessellate.hpp"
#include "geometry/triangle.hpp"

namespace pickray {

namespace {

// A small overlap between cells, so that a ray along the line between two cells is tested against both.
constexpr double margin = 1e-7;

// The ray projected onto one axis of the grid, in units of cells.
struct AxisProjection {
  double start, cells_per_unit, cell_count;

  // Returns the first cell under this part of the ray, the cell after the last, and the step (+1 or -1).
  std::array<int, 3> cells_under(Interval part) const {
    const int step = cells_per_unit < 0 ? -1 : 1;
    const auto cell_at = [&](double s, double offset) {
      return static_cast<int>(
          std::clamp(std::floor(start + s * cells_per_unit + offset), 0.0, cell_count - 1));
    };
    return {cell_at(part.min, -step * margin), cell_at(part.max, step * margin) + step, step};
  }

  // The part of `whole` in which the ray is over this cell.
  Interval part_over(int cell, Interval whole) const {
    if (cells_per_unit == 0) return whole;
    const double a = (cell - margin - start) / cells_per_unit;
    const double b = (cell + 1 + margin - start) / cells_per_unit;
    return {std::clamp(std::min(a, b), whole.min, whole.max),
            std::clamp(std::max(a, b), whole.min, whole.max)};
  }
};

}  // namespace

HeightGrid rolling_ground() {
  // The numbers here only shape the landscape: two sine waves for hills, and a Gaussian for the ridge.
  constexpr unsigned side = 81;
  HeightGrid grid{side, side, {}};
  for (unsigned row = 0; row < side; ++row) {
    for (unsigned column = 0; column < side; ++column) {
      const double x = 2.0 * column / (side - 1) - 1;
      const double z = 2.0 * row / (side - 1) - 1;
      const double hills = 0.09 * std::sin(5 * x + 1) * std::cos(4 * z) + 0.04 * std::sin(9 * x - 7 * z);
      const double from_crest = (z + 0.55 - 0.1 * std::sin(3 * x)) / 0.11;
      const double ridge = (0.8 + 0.15 * std::cos(6 * x + 2)) * std::exp(-from_crest * from_crest);
      grid.heights.push_back(hills + ridge);
    }
  }
  return grid;
}

Terrain::Terrain(HeightGrid grid) : grid_(std::move(grid)), bounds_{{-1, HUGE_VAL, -1}, {1, -HUGE_VAL, 1}} {
  for (unsigned row = 0; row < grid_.rows; ++row) {
    for (unsigned column = 0; column < grid_.columns; ++column)
      bounds_.include({0, grid_.at({column, row}), 0});
  }
  const unsigned stride = (std::max(grid_.columns, grid_.rows) - 2) / most_cells_drawn + 1;
  drawn_ = triangles_of({{0, 0}, most_cells_drawn, stride});
}

glm::dvec3 Terrain::vertex(glm::uvec2 place) const {
  place = glm::min(place, glm::uvec2(cell_counts()));
  const glm::dvec2 flat = 2.0 * glm::dvec2(place) / cell_counts() - 1.0;
  return {flat.x, grid_.at(place), flat.y};
}

glm::dvec3 Terrain::smooth_normal(glm::uvec2 place, unsigned stride) const {
  place = glm::min(place, glm::uvec2(cell_counts()));
  const auto slope = [&](glm::uvec2 step) {
    return vertex(place + step) - vertex(glm::max(place, step) - step);
  };
  return glm::normalize(glm::cross(slope({0, stride}), slope({stride, 0})));
}

TriangleList Terrain::triangles_of(const TerrainPatch& patch) const {
  const glm::uvec2 remaining = glm::uvec2(cell_counts()) - patch.corner;
  const glm::uvec2 count = glm::min((remaining + patch.stride - 1U) / patch.stride, patch.cells) + 1U;
  // A neighbouring patch may have a different stride, which leaves a crack between the two. A skirt (an extra
  // row of vertices that hangs down from each inner edge) hides the crack.
  const glm::uvec2 before(glm::greaterThan(patch.corner, glm::uvec2(0)));
  const glm::uvec2 after(glm::lessThan(glm::uvec2(patch.cells * patch.stride), remaining));
  const glm::uvec2 size = before + count + after;
  constexpr double skirt_depth = 0.02;  // as a fraction of the terrain's height
  TriangleList list{{}, grid_triangles(size.x, size.y)};
  for (unsigned i = 0; i < size.x * size.y; ++i) {
    const glm::uvec2 slot(i % size.x, i / size.x);
    const glm::uvec2 inner = glm::clamp(slot, before, before + count - 1U);
    const glm::uvec2 place = patch.corner + (inner - before) * patch.stride;
    glm::dvec3 position = vertex(place);
    if (inner != slot) position.y = std::max(bounds_.min.y, position.y - skirt_depth * bounds_.size().y);
    list.positions.emplace_back(position);
    list.normals.emplace_back(smooth_normal(place, patch.stride));
  }
  return list;
}

Triangle Terrain::triangle(std::uint32_t index) const {
  const glm::uvec2 cell(index / 2 % (grid_.columns - 1), index / 2 / (grid_.columns - 1));
  const glm::dvec3 below = vertex({cell.x, cell.y + 1});
  const glm::dvec3 beside = vertex({cell.x + 1, cell.y});
  return index % 2 == 0 ? Triangle{vertex(cell), below, beside} : Triangle{beside, below, vertex(cell + 1U)};
}

std::uint32_t Terrain::first_triangle(glm::ivec2 cell) const {
  return 2 * (static_cast<unsigned>(cell.y) * (grid_.columns - 1) + static_cast<unsigned>(cell.x));
}

Terrain::Ground Terrain::ground_at(double x, double z) const {
  const glm::dvec2 place = glm::clamp(glm::dvec2(x, z), -1.0, 1.0);
  const glm::dvec2 in_cells = (place + 1.0) / 2.0 * cell_counts();
  const glm::dvec2 cell = glm::min(glm::floor(in_cells), cell_counts() - 1.0);
  const bool past_diagonal = (in_cells.x - cell.x) + (in_cells.y - cell.y) > 1;
  const auto [a, b, c] = triangle(first_triangle(glm::ivec2(cell)) + (past_diagonal ? 1 : 0));
  const glm::dvec3 n = glm::normalize(glm::cross(b - a, c - a));
  return {a.y - (n.x * (place.x - a.x) + n.z * (place.y - a.z)) / n.y, {n}};
}

std::optional<SurfaceHit> Terrain::walk_cells(const ObjectRay& ray, Interval range,
                                              std::vector<double>* samples) const {
  const auto inside =
      clip_to({bounds_.min - margin, bounds_.max + margin}, ray.origin.vec(), ray.direction.vec(), range);
  if (!inside) return std::nullopt;

  // Walk the grid one strip at a time, along the axis on which the ray moves fastest. The ray then crosses at
  // most three cells of each strip.
  const glm::dvec2 counts = cell_counts();
  const AxisProjection in_x{(ray.origin.x + 1) / 2 * counts.x, ray.direction.x / 2 * counts.x, counts.x};
  const AxisProjection in_z{(ray.origin.z + 1) / 2 * counts.y, ray.direction.z / 2 * counts.y, counts.y};
  const bool along_x = std::abs(in_x.cells_per_unit) > std::abs(in_z.cells_per_unit);
  const auto& [along, across] = along_x ? std::tie(in_x, in_z) : std::tie(in_z, in_x);

  const ShearedRay sheared(ray);
  std::optional<SurfaceHit> nearest;
  const auto [first_strip, end_strip, strip_step] = along.cells_under(*inside);
  for (int strip = first_strip; strip != end_strip; strip += strip_step) {
    const Interval part = along.part_over(strip, *inside);
    if (part.min > range.max) break;

    const auto [first_cell, end_cell, cell_step] = across.cells_under(part);
    for (int cell = first_cell; cell != end_cell; cell += cell_step) {
      if (samples != nullptr) samples->push_back(part.min);
      const std::uint32_t first = first_triangle(along_x ? glm::ivec2(strip, cell) : glm::ivec2(cell, strip));
      for (const std::uint32_t index : {first, first + 1}) {
        const Triangle corners = triangle(index);
        if (const auto crossing = sheared.cross(corners, range)) {
          nearest = hit_on(corners, index, *crossing, ray);
          range.max = crossing->s;
        }
      }
    }
  }
  return nearest;
}

}  // namespace pickray
