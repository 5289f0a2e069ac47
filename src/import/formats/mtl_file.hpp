// Parses the statements of an MTL file that affect colour and opacity, in the many forms that exporters
// write.
#pragma once

#include "import/model_builder.hpp"

namespace pickray {

struct MtlTexture {
  std::string file;
  Mapping mapping;
};

struct MtlMaterial {
  std::string name;
  std::optional<glm::vec3> diffuse{}, emissive{};  // Kd and Ke
  std::optional<float> opacity{};                  // d, or else 1 - Tr
  std::optional<MtlTexture> diffuse_map{}, ambient_map{}, emissive_map{}, opacity_map{};
};

// Never fails: it skips any statement that it cannot parse.
std::vector<MtlMaterial> parse_mtl(std::string_view text);

}  // namespace pickray
