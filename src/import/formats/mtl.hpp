// The materials of an OBJ file, read by tinyobjloader.
#pragma once

#include "import/model_builder.hpp"

namespace pickray {

class MaterialLibrary {
 public:
  MaterialLibrary(const ModelSource& source, ModelBuilder& builder) : source_(&source), builder_(&builder) {}

  // What follows "mtllib": one name, which may have spaces, or several. A missing file is a note.
  void load(std::string_view names);
  // Its texture is read now, so that one that is never used costs nothing.
  Paint paint_of(const std::string& material);

 private:
  struct Material {
    glm::vec3 color;
    std::string texture;
    Mapping mapping;
  };
  void load_file(std::string_view name);

  const ModelSource* source_;
  ModelBuilder* builder_;
  std::map<std::string, Material> materials_;
  std::vector<std::string> loaded_;
};

}  // namespace pickray
