// Reads one primitive of a glTF mesh, and applies its morph targets and skin.
#pragma once

#include "import/gltf/compression.hpp"
#include "import/gltf/material.hpp"

namespace pickray {

struct Deformation {
  std::vector<double> morph_weights;
  std::vector<glm::dmat4> joints;  // each transforms a vertex to scene space
};

// The warning for a skin that cannot be applied.
std::string unskinned_note(std::string_view cause);

class PrimitiveReader {
 public:
  PrimitiveReader(GltfFile& file, ModelBuilder& builder) : file_(&file), builder_(&builder) {}

  struct Result {
    Piece piece;
    bool skinned = false;  // if true, the piece is already in scene space
  };
  Result read(const Json& primitive, const GltfMaterial& material, const Deformation& deformation);

 private:
  const DracoMesh* draco_of(const Json& primitive);

  GltfFile* file_;
  ModelBuilder* builder_;
  std::map<std::size_t, DracoMesh> unpacked_;  // by buffer view
};

}  // namespace pickray
