// Reads the colour, texture and visibility of a glTF material.
#pragma once

#include "import/gltf/gltf_file.hpp"

namespace pickray {

struct GltfMaterial {
  Paint paint;
  std::size_t uv_set = 0;
};

// A null index gives glTF's default material. An invalid material gives a warning, not an error.
GltfMaterial read_material(GltfFile& file, const Json& index, ModelBuilder& builder);

// glTF's colours are linear.
glm::vec3 srgb_from_linear(glm::dvec3 color);

}  // namespace pickray
