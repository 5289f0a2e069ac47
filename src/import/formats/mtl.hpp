// The materials of an OBJ file: finding their files, and choosing what to show of each.
#pragma once

#include "import/formats/mtl_file.hpp"

namespace pickray {

class MaterialLibrary {
 public:
  MaterialLibrary(const ModelSource& source, ModelBuilder& builder) : source_(&source), builder_(&builder) {}

  // Takes the text after "mtllib": one name, which may contain spaces, or several. A missing file is a
  // warning.
  void load(std::string_view names);
  // Reads the material's textures only now, so that an unused material costs nothing.
  Paint paint_of(const std::string& name, bool has_uvs);

 private:
  struct Entry {
    MtlMaterial material;
    std::string folder;  // the MTL file's folder, as the OBJ file gives it; empty or ending in a slash
  };
  void load_file(std::string_view name);
  bool load_mtl_named_like_obj();
  const Entry* find(const std::string& name);
  std::optional<std::uint32_t> mapping_of(const MtlTexture& texture, const std::string& folder,
                                          AlphaFrom alpha_from);

  const ModelSource* source_;
  ModelBuilder* builder_;
  std::map<std::string, Entry> materials_;
  std::map<std::string, std::string> normalized_names_;  // maps a lower-case, unquoted name to the real one
  std::vector<std::string> tried_files_;
  bool has_missing_file_ = false;
};

}  // namespace pickray
