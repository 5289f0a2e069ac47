#pragma once

#include "import/gltf/gltf_file.hpp"

namespace pickray {

// A file may require an extension that pickray does not know. If that is attached to the file's geometry, the
// triangles cannot be trusted, and this throws FileError. Otherwise it is only a note.
void check_required_extensions(const Json& gltf, ModelBuilder& builder);

}  // namespace pickray
