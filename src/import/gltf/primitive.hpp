// One primitive of a glTF mesh, in the shape and pose that its node gives it.
#pragma once

#include "import/gltf/compression.hpp"
#include "import/gltf/material.hpp"

namespace pickray {

struct Deformation {
  std::vector<double> morph_weights;
  std::vector<glm::dmat4> joints;  // each takes a vertex to the scene
};

// What is said when a skin cannot be applied.
std::string unskinned_note(std::string_view cause);

class PrimitiveReader {
 public:
  PrimitiveReader(GltfFile& file, ModelBuilder& builder) : file_(&file), builder_(&builder) {}

  struct Result {
    Piece piece;
    bool skinned = false;  // then it is in the scene's space, and its node's transform does not count
  };
  Result read(const Json& primitive, const GltfMaterial& material, const Deformation& deformation);

 private:
  const DracoMesh* draco_of(const Json& primitive);

  GltfFile* file_;
  ModelBuilder* builder_;
  std::map<std::size_t, DracoMesh> unpacked_;  // by buffer view
};

}  // namespace pickray
