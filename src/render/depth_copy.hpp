// Reads depth values by copying them to an integer texture, because WebGL cannot read a depth buffer.
#pragma once

#include "render/program.hpp"

namespace pickray {

class DepthCopy {
 public:
  DepthCopy();
  // Leaves this object's framebuffer bound.
  std::vector<float> read(const Texture& depth, glm::ivec2 corner, glm::ivec2 size);

 private:
  Program program_;
  Texture bits_{one_integer_format};
  Framebuffer framebuffer_;
  VertexArray no_vertices_;
};

}  // namespace pickray
