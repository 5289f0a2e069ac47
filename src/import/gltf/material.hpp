#pragma once

#include "import/gltf/gltf_file.hpp"

namespace pickray {

struct GltfMaterial {
  Paint paint;
  std::size_t uv_set = 0;
};

// The base colour and its texture. A fault in either is only a note.
GltfMaterial read_material(GltfFile& file, const Json& index, ModelBuilder& builder);

// glTF's colours are linear.
glm::vec3 srgb_from_linear(glm::dvec3 color);

}  // namespace pickray
