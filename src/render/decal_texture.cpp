#include "render/decal_texture.hpp"

#include <algorithm>
#include <vector>

namespace pickray {

void paint_decal(Texture& texture) {
  constexpr int side = 256;
  // 1 within `half_width` of zero, and fading to 0 just outside, so that edges are smooth.
  const auto band = [](float distance, float half_width) {
    return 1 - glm::smoothstep(half_width, half_width + 0.015F, std::abs(distance));
  };
  std::vector<glm::u8vec4> pixels;
  for (int row = 0; row < side; ++row) {
    for (int column = 0; column < side; ++column) {
      const glm::vec2 p = (glm::vec2(column, row) + 0.5F) / (side / 2.0F) - 1.0F;
      const float radius = glm::length(p);
      const float ticks = band(std::min(std::abs(p.x), std::abs(p.y)), 0.02F) * band(radius - 0.68F, 0.25F);
      const float outer_ring = band(radius - 0.94F, 0.045F);
      const float inner_ring = band(radius - 0.55F, 0.012F);
      const float strokes = std::max({outer_ring, inner_ring, ticks});
      const glm::vec3 color = glm::mix(glm::vec3(0.0F, 0.45F, 0.9F), glm::vec3(0.45F, 0.95F, 1.0F), strokes);
      constexpr float fill_opacity = 0.3F;
      pixels.emplace_back(255.0F * glm::vec4(color, std::max(strokes, fill_opacity)));
    }
  }
  texture.resize({side, side}, pixels.data());
}

}  // namespace pickray
