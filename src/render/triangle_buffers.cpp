#include "render/triangle_buffers.hpp"

#include <meshoptimizer.h>

#include <algorithm>
#include <tuple>

#include "render/pixel_id.hpp"

namespace pickray {
namespace {

// Merges the vertices in each cell of a grid. The result is crude, but it is very fast.
std::vector<glm::uvec3> simplified(const TriangleList& list, std::size_t max_triangles) {
  std::vector<glm::uvec3> fewer(list.triangles.size());
  const std::size_t kept = meshopt_simplifySloppy(
      &fewer.front().x, &list.triangles.front().x, 3 * fewer.size(), &list.positions.front().x,
      list.positions.size(), sizeof(glm::vec3), 3 * max_triangles, 1, nullptr);
  fewer.resize(kept / 3);
  return fewer;
}

// Returns the vertices that the triangles use, and changes the triangles to index that shorter list.
std::vector<std::uint32_t> keep_used_vertices(std::vector<glm::uvec3>& triangles, std::size_t vertex_count) {
  std::vector<std::uint32_t> used;
  std::vector<std::uint32_t> numbers(vertex_count, ~0U);
  for (glm::uvec3& triangle : triangles) {
    for (std::uint32_t& vertex : std::span(&triangle.x, 3)) {
      if (numbers[vertex] == ~0U) {
        numbers[vertex] = static_cast<std::uint32_t>(used.size());
        used.push_back(vertex);
      }
      vertex = numbers[vertex];
    }
  }
  return used;
}

std::vector<std::uint32_t> run_of_each_vertex(const TriangleList& list) {
  std::vector<std::uint32_t> runs(list.runs.empty() ? 0 : list.positions.size());
  for (std::uint32_t run = 0; run < list.runs.size(); ++run) {
    for (const glm::uvec3& t : list.triangles_of(run)) runs[t.x] = runs[t.y] = runs[t.z] = run;
  }
  return runs;
}

// Simplifying can join the vertices of different runs. Such a triangle gets copies of its corners that all
// belong to its first corner's run. Returns the run of each vertex in `used`.
std::vector<std::uint32_t> separate_runs(std::vector<glm::uvec3>& triangles, std::vector<std::uint32_t>& used,
                                         const std::vector<std::uint32_t>& run_of_vertex) {
  if (run_of_vertex.empty()) return {};
  std::vector<std::uint32_t> runs(used.size());
  std::ranges::transform(used, runs.begin(), [&](std::uint32_t vertex) { return run_of_vertex[vertex]; });
  for (glm::uvec3& triangle : triangles) {
    for (std::uint32_t& corner : std::span(&triangle.y, 2)) {
      if (runs[corner] == runs[triangle.x]) continue;
      used.push_back(used[corner]);
      runs.push_back(runs[triangle.x]);
      corner = static_cast<std::uint32_t>(used.size() - 1);
    }
  }
  return runs;
}

// Sorts the triangles so that those with the same draw settings are contiguous.
std::vector<TriangleBuffers::Batch> sort_into_batches(std::vector<glm::uvec3>& triangles,
                                                      const TriangleList& list,
                                                      const std::vector<std::uint32_t>& runs) {
  if (runs.empty()) return {{std::nullopt, {}, 0, triangles.size()}};
  const auto settings_of = [&](glm::uvec3 triangle) {
    const TriangleRun& run = list.runs[runs[triangle.x]];
    return std::tie(run.mapping, run.visibility.sides, run.visibility.alpha_cutoff, run.visibility.mapping);
  };
  if (!std::ranges::is_sorted(triangles, {}, settings_of))
    std::ranges::stable_sort(triangles, {}, settings_of);
  std::vector<TriangleBuffers::Batch> batches;
  for (std::size_t i = 0; i < triangles.size(); ++i) {
    const TriangleRun& run = list.runs[runs[triangles[i].x]];
    if (i == 0 || settings_of(triangles[i]) != settings_of(triangles[i - 1]))
      batches.push_back({run.mapping, run.visibility, i, 0});
    ++batches.back().count;
  }
  return batches;
}

}  // namespace

TriangleBuffers::TriangleBuffers(const TriangleList& list, glm::dvec3 centre, std::size_t max_triangles) {
  std::vector<glm::uvec3> triangles =
      list.triangles.size() > max_triangles ? simplified(list, max_triangles) : list.triangles;
  std::vector<std::uint32_t> used = keep_used_vertices(triangles, list.positions.size());
  const std::vector<std::uint32_t> runs = separate_runs(triangles, used, run_of_each_vertex(list));
  batches_ = sort_into_batches(triangles, list, runs);

  glBindVertexArray(layout_.id());
  const auto upload = [this]<typename T>(GLenum target, const std::vector<T>& items) {
    glBindBuffer(target, buffers_.emplace_back().id());
    glBufferData(target, static_cast<GLsizeiptr>(items.size() * sizeof(T)), items.data(), GL_STATIC_DRAW);
  };
  const auto upload_attribute = [&](GLuint index, bool exists, const std::vector<std::uint32_t>& items,
                                    auto value_of) {
    if (!exists) return;
    constexpr int bytes_each = sizeof(decltype(value_of(0U)));
    std::vector<decltype(value_of(0U))> values(items.size());
    std::ranges::transform(items, values.begin(), value_of);
    upload(GL_ARRAY_BUFFER, values);
    set_attribute(index, bytes_each / int{sizeof(float)}, 0, 0);
  };
  upload(GL_ELEMENT_ARRAY_BUFFER, triangles);
  upload_attribute(0, true, used, [&](std::uint32_t i) {
    return glm::vec3(glm::dvec3(list.positions[i]) + (list.origin - centre));
  });
  upload_attribute(1, !list.normals.empty(), used, [&](std::uint32_t i) { return list.normals[i]; });
  upload_attribute(2, !list.mappings.empty() && !list.uvs.empty(), used,
                   [&](std::uint32_t i) { return list.uvs[i]; });
  upload_attribute(3, !list.colors.empty(), used,
                   [&](std::uint32_t i) { return glm::vec4(list.colors[i]) / 255.0F; });
  upload_attribute(4, !runs.empty(), runs,
                   [&](std::uint32_t run) { return static_cast<float>(part_number(list.runs[run].part)); });
  upload_attribute(5, !list.opacities.empty(), used, [&](std::uint32_t i) { return list.opacities[i]; });
}

void TriangleBuffers::draw(const Batch& batch) const {
  glBindVertexArray(layout_.id());
  // NOLINTNEXTLINE(performance-no-int-to-ptr): as OpenGL wants
  const auto* first = reinterpret_cast<void*>(batch.first * sizeof(glm::uvec3));
  glDrawElements(GL_TRIANGLES, static_cast<GLsizei>(3 * batch.count), GL_UNSIGNED_INT, first);
}

}  // namespace pickray
