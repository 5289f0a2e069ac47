// A list of triangles on the GPU.
#pragma once

#include <list>

#include "geometry/triangle_list.hpp"
#include "render/gl.hpp"

namespace pickray {

class TriangleBuffers {
 public:
  // Vertices are stored relative to `centre`, because a scanned model can be far from its own origin. A list
  // with more than `max_triangles` is simplified.
  TriangleBuffers(const TriangleList& list, glm::dvec3 centre, std::size_t max_triangles = SIZE_MAX);

  // Triangles that are drawn with the same settings.
  struct Batch {
    std::optional<std::uint32_t> mapping;
    Visibility visibility;
    std::size_t first = 0, count = 0;
  };
  const std::vector<Batch>& batches() const { return batches_; }
  void draw(const Batch& batch) const;

 private:
  VertexArray layout_;
  std::list<Buffer> buffers_;
  std::vector<Batch> batches_;
};

}  // namespace pickray
