// Reads a glTF accessor (a typed array) without copying it, because many primitives may each use a small part
// of a large one.
#pragma once

#include "import/bytes.hpp"
#include "import/gltf/compression.hpp"
#include "import/gltf/gltf_file.hpp"

namespace pickray {

class Accessor {
 public:
  // If `unpacked` is given, the values come from that Draco data, and the accessor only says how to scale
  // them.
  Accessor(GltfFile& file, const Json& index, const DracoMesh::Attribute* unpacked = nullptr);

  std::size_t count() const { return count_; }
  std::size_t components() const { return components_; }
  // Returns four components of an item, starting at `first`. Components that the item does not have are 0.
  glm::dvec4 at(std::size_t item, std::size_t first = 0) const;

 private:
  // The item's position in the sparse list, if it is there.
  std::optional<std::size_t> sparse_position(std::size_t item) const;

  std::string name_;
  std::size_t count_, components_, stride_;
  NumberType type_;
  bool normalized_;
  std::string_view bytes_;  // empty if every value is 0
  const DracoMesh::Attribute* unpacked_;

  std::size_t sparse_count_ = 0;
  NumberType sparse_type_;
  std::string_view sparse_indices_, sparse_values_;
};

}  // namespace pickray
