#include "import/piece.hpp"

#include <fmt/format.h>
#include <meshoptimizer.h>

#include "files/file_error.hpp"
#include "geometry/polygon.hpp"

namespace pickray {
namespace {

void for_each_list(Piece& piece, auto use) {
  use(piece.positions);
  use(piece.normals);
  use(piece.uvs);
  use(piece.colors);
  use(piece.opacities);
}

}  // namespace

std::uint32_t checked_index(double index, std::size_t vertex_count) {
  if (index >= 0 && index < static_cast<double>(vertex_count) && index == std::floor(index))
    return static_cast<std::uint32_t>(index);
  throw FileError(fmt::format("vertex index {} is out of range: there are {} vertices", index, vertex_count));
}

void Piece::add_face(std::span<const std::uint32_t> corners) {
  bool usable = true;
  for (const std::uint32_t corner : corners)
    usable = is_usable(positions[checked_index(corner, positions.size())]) && usable;
  if (corners.size() < 3) {
    ++points_and_lines;
  } else if (!usable) {
    ++unusable_faces;
  } else if (!triangulate(corners, positions, triangles)) {
    throw FileError(
        fmt::format("a concave face with {} corners is too complex: export it as triangles", corners.size()));
  }
}

void Piece::add_strip(std::span<const std::uint32_t> corners) {
  for (std::size_t i = 2; i < corners.size(); ++i)
    triangles.emplace_back(corners[i - 2 + i % 2], corners[i - 1 - i % 2], corners[i]);
}

std::uint32_t Piece::copy_vertex(std::uint32_t vertex) {
  for_each_list(*this, [vertex](auto& list) {
    if (!list.empty()) list.push_back(list[vertex]);
  });
  return static_cast<std::uint32_t>(positions.size() - 1);
}

void Piece::color_triangles(std::span<const glm::vec3> triangle_colors) {
  colors.resize(positions.size(), glm::vec3(1));
  for (std::size_t i = 0; i < triangle_colors.size(); ++i) {
    for (int corner = 0; corner < 3; ++corner) {
      triangles[i][corner] = copy_vertex(triangles[i][corner]);
      colors.back() = triangle_colors[i];
    }
  }
}

Piece Piece::with_only(std::span<const glm::uvec3> chosen) const {
  Piece result;
  result.flat = flat;
  const auto copy_corners = [&](const auto& from, auto& to) {
    if (from.empty()) return;
    for (const glm::uvec3& t : chosen) to.insert(to.end(), {from[t.x], from[t.y], from[t.z]});
  };
  copy_corners(positions, result.positions);
  copy_corners(normals, result.normals);
  copy_corners(uvs, result.uvs);
  copy_corners(colors, result.colors);
  copy_corners(opacities, result.opacities);
  for (unsigned i = 0; i < chosen.size(); ++i) result.triangles.push_back(3 * i + glm::uvec3(0, 1, 2));
  result.weld();
  return result;
}

void Piece::weld() {
  if (triangles.empty()) return;
  std::vector<meshopt_Stream> streams;
  for_each_list(*this, [&](const auto& list) {
    if (!list.empty()) streams.push_back({list.data(), sizeof list[0], sizeof list[0]});
  });
  std::vector<unsigned> remap(positions.size());
  unsigned* indices = &triangles.front().x;
  const std::size_t kept = meshopt_generateVertexRemapMulti(remap.data(), indices, 3 * triangles.size(),
                                                            remap.size(), streams.data(), streams.size());
  meshopt_remapIndexBuffer(indices, indices, 3 * triangles.size(), remap.data());
  for_each_list(*this, [&]<typename T>(std::vector<T>& list) {
    if (list.empty()) return;
    std::vector<T> fewer(kept);
    meshopt_remapVertexBuffer(fewer.data(), list.data(), list.size(), sizeof(T), remap.data());
    list = std::move(fewer);
  });
}

glm::dmat3 cofactors_of(const glm::dmat4& transform) {
  const glm::dmat3 m(transform);
  return {glm::cross(m[1], m[2]), glm::cross(m[2], m[0]), glm::cross(m[0], m[1])};
}

void pose(Piece& piece, std::span<const JointBlend> blends, const glm::dmat4& otherwise) {
  for (std::size_t i = 0; i < piece.positions.size(); ++i) {
    const glm::dmat4 moved = blends[i].weight > 0 ? blends[i].sum / blends[i].weight : otherwise;
    piece.positions[i] = glm::dvec3(moved * glm::dvec4(piece.positions[i], 1));
    if (!piece.normals.empty())
      piece.normals[i] = as_floats(glm::normalize(cofactors_of(moved) * glm::dvec3(piece.normals[i])));
  }
}

}  // namespace pickray
