#include "import/smoothing.hpp"

#include <meshoptimizer.h>

#include <algorithm>

#include "import/piece.hpp"

namespace pickray {
namespace {

constexpr std::uint32_t no_entry = ~0U;

// The faces around one position that have similar normals. The groups at one position form a linked list.
struct NormalGroup {
  glm::vec3 normal_sum{0};
  std::uint32_t next = no_entry;
};

std::uint32_t join_group(std::vector<NormalGroup>& groups, std::uint32_t group, glm::vec3 normal) {
  constexpr float crease_cosine = 0.8F;  // 37°
  while (glm::dot(groups[group].normal_sum, normal) < crease_cosine * glm::length(groups[group].normal_sum) &&
         normal != glm::vec3(0)) {
    if (groups[group].next == no_entry) {
      groups[group].next = static_cast<std::uint32_t>(groups.size());
      groups.emplace_back();
    }
    group = groups[group].next;
  }
  groups[group].normal_sum += normal;
  return group;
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

  // Vertices at the same position are smoothed together, or every texture seam would be visible.
  const std::size_t count = list.positions.size();
  std::vector<unsigned> position_of(count);
  std::vector<NormalGroup> groups(meshopt_generateVertexRemap(
      position_of.data(), nullptr, count, list.positions.data(), count, sizeof(glm::vec3)));

  // A vertex belongs to the first group that uses it. Its copies, for the other groups, form a linked list.
  struct Use {
    std::uint32_t group = no_entry, copy = no_entry;
  };
  std::vector<Use> uses(count);
  for (glm::uvec3& triangle : list.triangles) {
    const glm::dvec3 a(list.positions[triangle.x]);
    const glm::vec3 normal = as_floats(glm::normalize(
        glm::cross(glm::dvec3(list.positions[triangle.y]) - a, glm::dvec3(list.positions[triangle.z]) - a)));
    for (std::uint32_t& vertex : std::span(&triangle.x, 3)) {
      if (!wanted[vertex]) continue;
      const std::uint32_t group = join_group(groups, position_of[vertex], normal);
      for (; uses[vertex].group != group && uses[vertex].group != no_entry; vertex = uses[vertex].copy) {
        if (uses[vertex].copy != no_entry) continue;
        uses[vertex].copy = copy_vertex(list, vertex);
        uses.emplace_back();
      }
      uses[vertex].group = group;
    }
  }
  for (std::size_t vertex = 0; vertex < uses.size(); ++vertex) {
    if (uses[vertex].group != no_entry)
      list.normals[vertex] = as_floats(glm::normalize(glm::dvec3(groups[uses[vertex].group].normal_sum)));
  }
}

}  // namespace pickray
