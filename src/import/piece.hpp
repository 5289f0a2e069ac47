// What every reader makes: some triangles of one material, in their own space.
#pragma once

#include <cstdint>
#include <glm/glm.hpp>
#include <span>
#include <utility>
#include <vector>

namespace pickray {

struct Piece {
  std::vector<glm::dvec3> positions;
  // Each of these has one entry a position, or none.
  std::vector<glm::vec3> normals;
  std::vector<glm::vec2> uvs;
  std::vector<glm::vec3> colors;  // in sRGB
  std::vector<float> opacities;

  std::vector<glm::uvec3> triangles;
  std::size_t points_and_lines = 0;
  std::size_t unusable_faces = 0;  // left out, because a corner has no usable position
  bool flat = false;               // missing normals are not to be made up

  // A point, a line or any polygon. Throws FileError if a corner's index is out of range.
  void add_face(std::span<const std::uint32_t> corners);
  // Every second triangle is turned round, so that all face the same way. The corners must be in range.
  void add_strip(std::span<const std::uint32_t> corners);
  // Appends a vertex that is like one that is there, and returns its index.
  std::uint32_t copy_vertex(std::uint32_t vertex);
  // Gives the first triangles one colour each.
  void color_triangles(std::span<const glm::vec3> triangle_colors);
  // A piece with only these of its triangles, and the vertices that they use.
  Piece with_only(std::span<const glm::uvec3> chosen) const;
  // Merges equal vertices and drops unused ones, which makes drawing several times cheaper.
  void weld();
};

// Throws FileError if it is out of range.
std::uint32_t checked_index(double index, std::size_t vertex_count);

// Beyond this, areas overflow a float while the BVH is built.
inline constexpr double largest_coordinate = 1e15;

// False for NaN too.
inline bool is_usable(glm::dvec3 position) {
  return glm::all(glm::lessThanEqual(glm::abs(position), glm::dvec3(largest_coordinate)));
}

// Where a double is beyond a float's range, or NaN, it becomes 0.
template <glm::length_t N>
glm::vec<N, float> as_floats(glm::vec<N, double> v) {
  for (glm::length_t i = 0; i < N; ++i) v[i] = std::abs(v[i]) < 1e18 ? v[i] : 0;
  return glm::vec<N, float>(v);
}

// What a skin's joints do to one vertex.
struct JointBlend {
  glm::dmat4 sum{0};
  double weight = 0;

  void add(const glm::dmat4& joint, double share) {
    sum += joint * share;
    weight += share;
  }
};

// One blend a vertex. A vertex that no joint holds is moved by `otherwise`.
void pose(Piece& piece, std::span<const JointBlend> blends, const glm::dmat4& otherwise);

// The matrix for normals, but for a factor. Unlike the inverse transpose, it always exists.
glm::dmat3 cofactors_of(const glm::dmat4& transform);

}  // namespace pickray
