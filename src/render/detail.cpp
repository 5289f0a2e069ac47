#include "render/detail.hpp"

#include <algorithm>
#include <bit>

namespace pickray {
namespace {

bool is_off_screen(const Bounds& bounds, const glm::dmat4& clip_from_bounds) {
  glm::dvec4 inside(-HUGE_VAL);  // the most that any corner is inside the left, right, bottom and top planes
  for (int i = 0; i < 8; ++i) {
    const glm::dvec4 clip = clip_from_bounds * glm::dvec4(bounds.corner(i), 1);
    inside = glm::max(inside, clip.w + glm::dvec4(clip.x, -clip.x, clip.y, -clip.y));
  }
  return glm::any(glm::lessThan(inside, glm::dvec4(0)));
}

// The box's size on the screen. It is infinite if the box extends behind the eye.
glm::dvec2 pixels_covered(const Bounds& bounds, const glm::dmat4& clip_from_bounds, glm::ivec2 size) {
  Bounds on_screen;
  for (int i = 0; i < 8; ++i) {
    const glm::dvec4 clip = clip_from_bounds * glm::dvec4(bounds.corner(i), 1);
    if (clip.w <= 0) return glm::dvec2(HUGE_VAL);
    on_screen.include(glm::dvec3(clip) / clip.w);
  }
  return glm::dvec2(on_screen.size()) * glm::dvec2(size) / 2.0;
}

}  // namespace

std::optional<Detail> detail_for(const Bounds& bounds, const glm::dmat4& clip_from_bounds, glm::ivec2 size) {
  if (is_off_screen(bounds, clip_from_bounds)) return std::nullopt;
  const glm::dvec2 covered = pixels_covered(bounds, clip_from_bounds, size);
  const double pixels = std::max(covered.x, covered.y);
  // Below these sizes, a finer tessellation would look the same.
  constexpr double max_coarse_pixels = 14;
  constexpr double max_medium_pixels = 60;
  if (pixels < max_coarse_pixels) return Detail::coarse;
  return pixels < max_medium_pixels ? Detail::medium : Detail::fine;
}

std::vector<TerrainPatch> patches_for(const Terrain& terrain, const glm::dmat4& clip_from_object,
                                      glm::ivec2 size) {
  constexpr unsigned cells = 64;
  constexpr double largest_cell_pixels = 4;
  const glm::uvec2 cell_counts(terrain.grid().columns - 1, terrain.grid().rows - 1);
  std::vector<TerrainPatch> chosen;
  std::vector<TerrainPatch> pending{
      {{0, 0}, cells, std::bit_ceil(std::max(cell_counts.x, cell_counts.y)) / cells}};
  while (!pending.empty()) {
    const TerrainPatch patch = pending.back();
    pending.pop_back();
    const unsigned half = cells * patch.stride / 2;
    Bounds sampled;
    for (unsigned i = 0; i < 9; ++i)
      sampled.include(terrain.vertex(patch.corner + half * glm::uvec2(i % 3, i / 3)));
    Bounds column = sampled;
    column.min.y = terrain.bounds().min.y;
    column.max.y = terrain.bounds().max.y;
    if (glm::any(glm::greaterThanEqual(patch.corner, cell_counts)) || is_off_screen(column, clip_from_object))
      continue;

    // Ignore the patch's height. Otherwise a steep patch would stay large however often it was subdivided.
    sampled.min.y = sampled.max.y = sampled.centre().y;
    const glm::dvec2 covered = pixels_covered(sampled, clip_from_object, size);
    if (patch.stride == 1 || std::max(covered.x, covered.y) < cells * largest_cell_pixels) {
      chosen.push_back(patch);
      continue;
    }
    for (unsigned i = 0; i < 4; ++i)
      pending.push_back({patch.corner + half * glm::uvec2(i % 2, i / 2), cells, patch.stride / 2});
  }
  return chosen;
}

}  // namespace pickray
