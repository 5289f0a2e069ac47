#include "geometry/triangle_list.hpp"

#include <algorithm>

namespace pickray {

std::array<glm::dvec3, 3> TriangleList::corners_of(std::size_t triangle) const {
  const auto corner = [&](unsigned index) {
    return origin + (precise.empty() ? glm::dvec3(positions[index]) : precise[index]);
  };
  const glm::uvec3 indices = triangles.at(triangle);
  return {corner(indices.x), corner(indices.y), corner(indices.z)};
}

const TriangleRun& TriangleList::run_of(std::uint32_t triangle) const {
  return *std::prev(std::ranges::upper_bound(runs, triangle, {}, &TriangleRun::first));
}

std::span<const glm::uvec3> TriangleList::triangles_of(std::size_t run) const {
  const std::size_t end = run + 1 < runs.size() ? runs[run + 1].first : triangles.size();
  return std::span(triangles).subspan(runs[run].first, end - runs[run].first);
}

glm::dvec2 TriangleList::uv_at(std::uint32_t triangle, glm::dvec3 barycentric) const {
  const glm::uvec3 t = triangles[triangle];
  return glm::dmat3x2(glm::dvec2(uvs[t.x]), glm::dvec2(uvs[t.y]), glm::dvec2(uvs[t.z])) * barycentric;
}

}  // namespace pickray
