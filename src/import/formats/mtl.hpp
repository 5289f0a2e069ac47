// The materials of an OBJ file: finding their files, and choosing what to show of each.
#pragma once

#include "import/formats/mtl_file.hpp"

namespace pickray {

class MaterialLibrary {
 public:
  MaterialLibrary(const ModelSource& source, ModelBuilder& builder) : source_(&source), builder_(&builder) {}

  // What follows "mtllib": one name, which may have spaces, or several. A missing file is a note.
  void load(std::string_view names);
  // Its textures are read now, so that one that is never used costs nothing.
  Paint paint_of(const std::string& name, bool has_uvs);

 private:
  struct Entry {
    MtlMaterial material;
    std::string folder;  // of its MTL file, as the OBJ file names it; empty, or with a slash at its end
  };
  void load_file(std::string_view name);
  bool load_namesake();
  const Entry* find(const std::string& name);
  std::optional<std::uint32_t> mapping_of(const MtlTexture& texture, const std::string& folder,
                                          AlphaFrom alpha_from);

  const ModelSource* source_;
  ModelBuilder* builder_;
  std::map<std::string, Entry> materials_;
  std::map<std::string, std::string> loose_names_;  // from a name without quotes or capitals to the real one
  std::vector<std::string> asked_for_;              // the files that have been tried
  bool lacks_a_file_ = false;
};

}  // namespace pickray
