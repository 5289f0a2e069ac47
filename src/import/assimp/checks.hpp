// Checks and repairs FBX and Collada files before Assimp reads them. Failures throw FileError.
#pragma once

#include "import/model_builder.hpp"

namespace pickray {

// Each returns the bytes to give to Assimp.
std::string checked_fbx(std::string bytes, ModelBuilder& builder);
std::string checked_collada(std::string bytes, bool keep_materials, ModelBuilder& builder);

}  // namespace pickray
