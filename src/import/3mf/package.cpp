// Reads the objects in a 3MF package's <build> list. Slicers put each object in a separate XML document.
#include "import/3mf/model_part.hpp"
#include "import/formats/formats.hpp"
#include "import/formats/text_lines.hpp"

namespace pickray {
namespace {

std::string main_part_path(const ZipArchive& archive) {
  pugi::xml_document relationships;
  if (archive.has("_rels/.rels")) relationships.load_string(decode_text(archive.read("_rels/.rels")).c_str());
  for (const pugi::xml_node relationship : relationships.document_element().children()) {
    if (attribute_named(relationship, "Type").ends_with("/3dmodel"))
      return relationship.attribute("Target").value();
  }
  return "/3D/3dmodel.model";
}

// 3MF lists 12 numbers: the three axes, and then the translation.
glm::dmat4 transform_in(pugi::xml_node reference) {
  std::string_view words = trimmed(reference.attribute("transform").value());
  glm::dmat4 matrix(1);
  if (words.empty()) return matrix;
  for (int i = 0; i < 12; ++i) {
    if (!parse_coordinate(take_word(words), matrix[i / 3][i % 3]))
      throw FileError("a transform does not have 12 numbers");
  }
  return matrix;
}

class Package {
 public:
  Package(const ModelSource& source, ModelBuilder& builder)
      : archive_(source.bytes), source_(&source), builder_(&builder) {}

  void read() {
    ModelPart& main_part = part_at(main_part_path(archive_));
    const auto items = child_named(main_part.root(), "build").children();
    const auto count = static_cast<float>(std::distance(items.begin(), items.end()));
    float done = 0;
    for (const pugi::xml_node item : items) {
      if (is_named(item, "item")) place(main_part, item, glm::dmat4(1), "", 1);
      source_->report(++done / count);
    }
    if (count == 0) builder_->note("its <build> element lists no object");
  }

 private:
  ModelPart& part_at(const std::string& path) {
    return parts_.try_emplace(path, archive_, path, *builder_).first->second;
  }

  // `reference` is an item of the build, or a component of another object.
  // NOLINTNEXTLINE(misc-no-recursion): at most max_node_depth deep
  void place(ModelPart& parent_part, pugi::xml_node reference, const glm::dmat4& scene_from_parent,
             std::string_view parent_name, int depth) {
    if (depth > max_node_depth)
      throw WholeModelError(
          fmt::format("an object is nested in itself, or more than {} deep", max_node_depth));
    builder_->count_work(ModelBuilder::steps_per_xml_node);
    const std::string_view id = reference.attribute("objectid").value();
    try {
      const std::string path(attribute_named(reference, "path"));
      ModelPart& part = path.empty() ? parent_part : part_at(path);
      const pugi::xml_node object = part.resource(id);
      if (!is_named(object, "object"))
        throw FileError(fmt::format("there is no object with the id \"{:.20}\"", id));
      const glm::dmat4 transform = scene_from_parent * transform_in(reference);
      const std::string_view own_name = object.attribute("name").value();
      const std::string_view name = own_name.empty() ? parent_name : own_name;
      add_mesh(part.pieces_of(object), name.empty() ? fmt::format("Object_{}", id) : std::string(name),
               transform);
      for (const pugi::xml_node component : child_named(object, "components").children())
        place(part, component, transform, name, depth + 1);
    } catch (const WholeModelError&) {
      throw;
    } catch (const FileError& error) {
      builder_->leave_out("an object is", error.what());
    }
  }

  void add_mesh(const std::vector<PaintedPiece>& pieces, const std::string& name,
                const glm::dmat4& transform) {
    if (pieces.empty()) return;
    const std::uint32_t part = builder_->add_part(name);
    for (const auto& [piece, paint] : pieces) builder_->add(piece, part, paint, transform);
  }

  ZipArchive archive_;
  const ModelSource* source_;
  ModelBuilder* builder_;
  std::map<std::string, ModelPart> parts_;
};

}  // namespace

void read_3mf(ModelSource& source, ModelBuilder& builder) {
  if (!source.bytes.starts_with("PK")) throw FileError("a 3MF file is a zip archive, and this is not one");
  builder.set_up({0, 0, 1});
  Package(source, builder).read();
}

}  // namespace pickray
