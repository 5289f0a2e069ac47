// Reads one XML document of a 3MF package, with its meshes and their colours. Failures throw FileError.
#pragma once

#include <pugixml.hpp>

#include "import/3mf/zip_archive.hpp"
#include "import/model_builder.hpp"

namespace pickray {

// These ignore the namespace prefix, because each file chooses its own.
bool is_named(pugi::xml_node element, std::string_view name);
pugi::xml_node child_named(pugi::xml_node parent, std::string_view name);
std::string_view attribute_named(pugi::xml_node element, std::string_view name);

struct PaintedPiece {
  Piece piece;
  Paint paint;
};

class ModelPart {
 public:
  ModelPart(const ZipArchive& archive, const std::string& path, ModelBuilder& builder);

  pugi::xml_node root() const { return document_.document_element(); }
  // Finds an object, a colour group or a texture. Returns a null node if nothing has this id.
  pugi::xml_node resource(std::string_view id) const;
  // An object's own triangles, in the file's order. They are read once, however often the object is used.
  const std::vector<PaintedPiece>& pieces_of(pugi::xml_node object);

 private:
  // The list that a triangle's corners index into: colours, or texture coordinates for one texture.
  struct PropertyGroup {
    std::vector<glm::vec3> colors{};
    std::vector<glm::vec2> uvs{};
    Paint paint{};
  };
  const PropertyGroup& group(std::string_view id);
  PropertyGroup read_group(pugi::xml_node element);
  PropertyGroup read_layers(pugi::xml_node element);
  Paint texture_paint(pugi::xml_node texture);
  std::vector<PaintedPiece> read_mesh(pugi::xml_node object);

  const ZipArchive* archive_;
  ModelBuilder* builder_;
  std::string text_;  // the document is parsed in place
  pugi::xml_document document_;
  std::map<std::string_view, pugi::xml_node> resources_;
  std::map<std::string_view, PropertyGroup> groups_;
  std::map<pugi::xml_node, std::vector<PaintedPiece>> meshes_;
};

}  // namespace pickray
