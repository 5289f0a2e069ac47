// One of glTF's arrays, read in place. Many primitives may each use a little of a large one.
#pragma once

#include "import/bytes.hpp"
#include "import/gltf/compression.hpp"
#include "import/gltf/gltf_file.hpp"

namespace pickray {

class Accessor {
 public:
  // With `unpacked`, the numbers come from there, and the file says only how to scale them.
  Accessor(GltfFile& file, const Json& index, const DracoMesh::Attribute* unpacked = nullptr);

  std::size_t count() const { return count_; }
  std::size_t components() const { return components_; }
  // Four of an item's numbers, from the `first`. Those that it does not have are 0.
  glm::dvec4 at(std::size_t item, std::size_t first = 0) const;

 private:
  // Where the item is, among the sparse ones.
  std::optional<std::size_t> sparse_place(std::size_t item) const;

  std::string name_;
  std::size_t count_, components_, stride_;
  NumberType type_;
  bool normalized_;
  std::string_view bytes_;  // empty if all is 0
  const DracoMesh::Attribute* unpacked_;

  std::size_t sparse_count_ = 0;
  NumberType sparse_type_;
  std::string_view sparse_indices_, sparse_values_;
};

}  // namespace pickray
