// A reader for each model format. Each throws a FileError with the cause, and the caller adds the file's
// name.
#pragma once

#include "import/model_builder.hpp"

namespace pickray {

void read_obj(ModelSource& source, ModelBuilder& builder);
void read_off(ModelSource& source, ModelBuilder& builder);
void read_ply(ModelSource& source, ModelBuilder& builder);
void read_stl(ModelSource& source, ModelBuilder& builder);
void read_gltf(ModelSource& source, ModelBuilder& builder);  // and GLB
void read_3mf(ModelSource& source, ModelBuilder& builder);

// These use Assimp.
void read_fbx(ModelSource& source, ModelBuilder& builder);
void read_collada(ModelSource& source, ModelBuilder& builder);
void read_3ds(ModelSource& source, ModelBuilder& builder);

// These reject a model that is too large from the first bytes of its file, before the rest is read.
void check_stl_start(std::string_view start, std::uintmax_t file_size);
void check_ply_start(std::string_view start, std::uintmax_t file_size);

}  // namespace pickray
