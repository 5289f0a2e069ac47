// What is done to FBX and Collada before Assimp sees them. Failures are FileErrors.
#pragma once

#include "import/model_builder.hpp"

namespace pickray {

// Each returns the bytes for Assimp.
std::string checked_fbx(std::string bytes, ModelBuilder& builder);
std::string checked_collada(std::string bytes, bool keep_materials, ModelBuilder& builder);

}  // namespace pickray
