#include "import/smoothing.hpp"

#include <meshoptimizer.h>

#include <algorithm>

#include "import/piece.hpp"

namespace pickray {
namespace {

constexpr std::uint32_t no_entry = ~0U;

// The faces round one place that point much the same way. Those of a place make a chain.
struct Side {
  glm::vec3 normal_sum{0};
  std::uint32_t next = no_entry;
};

std::uint32_t join_side(std::vector<Side>& sides, std::uint32_t side, glm::vec3 normal) {
  constexpr float crease_cosine = 0.8F;  // 37°
  while (glm::dot(sides[side].normal_sum, normal) < crease_cosine * glm::length(sides[side].normal_sum) &&
         normal != glm::vec3(0)) {
    if (sides[side].next == no_entry) {
      sides[side].next = static_cast<std::uint32_t>(sides.size());
      sides.emplace_back();
    }
    side = sides[side].next;
  }
  sides[side].normal_sum += normal;
  return side;
}

std::uint32_t copy_vertex(TriangleList& list, std::uint32_t vertex) {
  const auto copy_in = [vertex](auto& values) {
    if (!values.empty()) values.push_back(values[vertex]);
  };
  copy_in(list.positions);
  copy_in(list.normals);
  copy_in(list.uvs);
  copy_in(list.colors);
  copy_in(list.opacities);
  copy_in(list.precise);
  return static_cast<std::uint32_t>(list.positions.size() - 1);
}

}  // namespace

void smooth_between_creases(TriangleList& list, const std::vector<bool>& wanted) {
  if (std::find(wanted.begin(), wanted.end(), true) == wanted.end()) return;

  // Vertices at one place are smoothed as one, or each seam in a texture would show.
  const std::size_t count = list.positions.size();
  std::vector<unsigned> place_of(count);
  std::vector<Side> sides(meshopt_generateVertexRemap(place_of.data(), nullptr, count, list.positions.data(),
                                                      count, sizeof(glm::vec3)));

  // A vertex serves the first side that it meets. Its copies, for the others, make a chain.
  struct Use {
    std::uint32_t side = no_entry, copy = no_entry;
  };
  std::vector<Use> uses(count);
  for (glm::uvec3& triangle : list.triangles) {
    const glm::dvec3 a(list.positions[triangle.x]);
    const glm::vec3 normal = as_floats(glm::normalize(
        glm::cross(glm::dvec3(list.positions[triangle.y]) - a, glm::dvec3(list.positions[triangle.z]) - a)));
    for (std::uint32_t& vertex : std::span(&triangle.x, 3)) {
      if (!wanted[vertex]) continue;
      const std::uint32_t side = join_side(sides, place_of[vertex], normal);
      for (; uses[vertex].side != side && uses[vertex].side != no_entry; vertex = uses[vertex].copy) {
        if (uses[vertex].copy != no_entry) continue;
        uses[vertex].copy = copy_vertex(list, vertex);
        uses.emplace_back();
      }
      uses[vertex].side = side;
    }
  }
  for (std::size_t vertex = 0; vertex < uses.size(); ++vertex) {
    if (uses[vertex].side != no_entry)
      list.normals[vertex] = as_floats(glm::normalize(glm::dvec3(sides[uses[vertex].side].normal_sum)));
  }
}

}  // namespace pickray
