// The output of every model reader: triangles that share one material, in their own coordinate space.
#pragma once

#include <cstdint>
#include <glm/glm.hpp>
#include <span>
#include <utility>
#include <vector>

namespace pickray {

struct Piece {
  std::vector<glm::dvec3> positions;
  // Each of these is either empty or has one entry per position.
  std::vector<glm::vec3> normals;
  std::vector<glm::vec2> uvs;
  std::vector<glm::vec3> colors;  // in sRGB
  std::vector<float> opacities;

  std::vector<glm::uvec3> triangles;
  std::size_t points_and_lines = 0;
  std::size_t unusable_faces = 0;  // left out because a corner's position is NaN or too large
  bool flat = false;               // if true, missing normals are not generated

  // Adds a point, a line or any polygon. Throws FileError if a corner's index is out of range.
  void add_face(std::span<const std::uint32_t> corners);
  // Adds a triangle strip. Every second triangle is reversed, so that all face the same way. The indices must
  // be in range.
  void add_strip(std::span<const std::uint32_t> corners);
  // Appends a copy of a vertex, and returns the copy's index.
  std::uint32_t copy_vertex(std::uint32_t vertex);
  // Gives triangle i the colour triangle_colors[i]. Any later triangles keep their vertices.
  void color_triangles(std::span<const glm::vec3> triangle_colors);
  // Returns a piece with only the chosen triangles, and the vertices that they use.
  Piece with_only(std::span<const glm::uvec3> chosen) const;
  // Merges equal vertices and drops unused ones, which makes drawing several times cheaper.
  void weld();
};

// Converts a vertex index from a file. Throws FileError if it is out of range.
std::uint32_t checked_index(double index, std::size_t vertex_count);

// With larger coordinates, surface areas would overflow a float while the BVH is built.
inline constexpr double largest_coordinate = 1e15;

// False for NaN too.
inline bool is_usable(glm::dvec3 position) {
  return glm::all(glm::lessThanEqual(glm::abs(position), glm::dvec3(largest_coordinate)));
}

// Converts to floats. A component that is NaN, or too large to compute with, becomes 0.
template <glm::length_t N>
glm::vec<N, float> as_floats(glm::vec<N, double> v) {
  for (glm::length_t i = 0; i < N; ++i) v[i] = std::abs(v[i]) < 1e18 ? v[i] : 0;
  return glm::vec<N, float>(v);
}

// The weighted sum of the joint matrices that affect one vertex of a skinned mesh.
struct JointBlend {
  glm::dmat4 sum{0};
  double weight = 0;

  void add(const glm::dmat4& joint, double share) {
    sum += joint * share;
    weight += share;
  }
};

// Applies skinning, with one blend per vertex. A vertex that has no joints is transformed by `otherwise`.
void pose(Piece& piece, std::span<const JointBlend> blends, const glm::dmat4& otherwise);

// The cofactor matrix, which transforms normals up to a scale factor. Unlike the inverse transpose, it always
// exists.
glm::dmat3 cofactors_of(const glm::dmat4& transform);

}  // namespace pickray
