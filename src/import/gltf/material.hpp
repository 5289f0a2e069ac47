#pragma once

#include "import/gltf/gltf_file.hpp"

namespace pickray {

struct GltfMaterial {
  Paint paint;
  std::size_t uv_set = 0;
};

// Its colour, its texture, and where it can be seen. A null index gives glTF's default. A fault is only a
// note.
GltfMaterial read_material(GltfFile& file, const Json& index, ModelBuilder& builder);

// glTF's colours are linear.
glm::vec3 srgb_from_linear(glm::dvec3 color);

}  // namespace pickray
