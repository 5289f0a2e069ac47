// Checks the extensions that a glTF file says it requires.
#pragma once

#include "import/gltf/gltf_file.hpp"

namespace pickray {

// If an unknown extension is attached to the geometry, the triangles cannot be trusted, so this throws
// FileError. Any other unknown extension only gives a warning.
void check_required_extensions(const Json& gltf, ModelBuilder& builder);

}  // namespace pickray
