#include "render/depth_copy.hpp"

#include <algorithm>
#include <bit>

#include "files/assets.hpp"

namespace pickray {

DepthCopy::DepthCopy() : program_(asset("shaders/full_screen.vert"), asset("shaders/depth_bits.frag")) {}

std::vector<float> DepthCopy::read(const Texture& depth, glm::ivec2 corner, glm::ivec2 size) {
  glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_.id());
  bits_.resize(size);
  bits_.attach(GL_COLOR_ATTACHMENT0);
  glViewport(0, 0, size.x, size.y);
  program_.use();
  program_.set("depths", depth, 0);
  program_.set("corner", glm::vec2(corner));
  glBindVertexArray(no_vertices_.id());
  glDrawArrays(GL_TRIANGLES, 0, 3);

  std::vector<glm::uvec4> pixels(static_cast<std::size_t>(size.x) * static_cast<std::size_t>(size.y));
  glReadPixels(0, 0, size.x, size.y, GL_RGBA_INTEGER, GL_UNSIGNED_INT, pixels.data());
  std::vector<float> depths(pixels.size());
  std::ranges::transform(pixels, depths.begin(),
                         [](glm::uvec4 pixel) { return std::bit_cast<float>(pixel.x); });
  return depths;
}

}  // namespace pickray
