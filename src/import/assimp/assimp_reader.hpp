// Reads model formats through Assimp. Assimp trusts its input, so each file is checked first.
#pragma once

#include "import/model_builder.hpp"

struct aiScene;  // NOLINT(readability-identifier-naming): Assimp's name

namespace pickray {

struct AssimpFormat {
  std::string_view extension;
  std::string_view title;
  // True if Assimp uses the root node to convert units or axes, so the root's transform is not from the file.
  bool converts_in_root = false;
  // Returns the same file without its materials. It is tried if Assimp rejects the original.
  std::function<std::string()> without_materials{};
};

void read_with_assimp(const AssimpFormat& format, const ModelSource& source, ModelBuilder& builder);

// Adds the scene's meshes to `builder`, in the pose that its nodes and bones give them.
void add_assimp_scene(const aiScene& scene, const AssimpFormat& format, const ModelSource& source,
                      ModelBuilder& builder);

}  // namespace pickray
