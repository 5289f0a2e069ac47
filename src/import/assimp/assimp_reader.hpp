// The formats that Assimp reads. It trusts its input, so each is checked first.
#pragma once

#include "import/model_builder.hpp"

struct aiScene;

namespace pickray {

struct AssimpFormat {
  std::string_view extension;
  std::string_view title;
  // What Assimp puts in the root node is a change of units or axes, and not the file's.
  bool converts_in_root = false;
  // The same file with no materials, to be tried if it is refused as it is.
  std::function<std::string()> without_materials{};
};

void read_with_assimp(const AssimpFormat& format, const ModelSource& source, ModelBuilder& builder);

// Its meshes, in the pose that its nodes and bones give them.
void add_assimp_scene(const aiScene& scene, const AssimpFormat& format, const ModelSource& source,
                      ModelBuilder& builder);

}  // namespace pickray
