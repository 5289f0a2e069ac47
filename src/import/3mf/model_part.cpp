#include "import/3mf/model_part.hpp"

#include <charconv>

#include "import/formats/text_lines.hpp"

namespace pickray {
namespace {

std::string_view without_prefix(std::string_view name) {
  return name.substr(name.find(':') + 1);
}

// Returns NaN if the attribute is missing or is not a number.
double number_in(pugi::xml_node element, const char* attribute) {
  double number = 0;
  return parse_coordinate(trimmed(element.attribute(attribute).value()), number) ? number : NAN;
}

// Parses "#RRGGBB" or "#RRGGBBAA". Alpha is ignored, because it does not affect a 3D print.
glm::vec3 hex_color(std::string_view text) {
  glm::ivec3 color(255);
  for (int i = 0; i < 3 && text.size() >= 7; ++i) {
    const char* digits = &text[1 + 2 * static_cast<std::size_t>(i)];
    std::from_chars(digits, digits + 2, color[i], 16);
  }
  return glm::vec3(color) / 255.0F;
}

Wrap tile_style(std::string_view style) {
  if (style == "mirror") return Wrap::mirror;
  return style == "clamp" || style == "none" ? Wrap::clamp : Wrap::repeat;
}

// An index that is out of range gets the first entry. Only a colour depends on it, so it is not an error.
template <typename Value>
void append_entry(std::vector<Value>& to, const std::vector<Value>& entries, std::size_t index) {
  if (!entries.empty()) to.push_back(entries[index < entries.size() ? index : 0]);
}

}  // namespace

bool is_named(pugi::xml_node element, std::string_view name) {
  return without_prefix(element.name()) == name;
}

pugi::xml_node child_named(pugi::xml_node parent, std::string_view name) {
  return parent.find_child([&](pugi::xml_node child) { return is_named(child, name); });
}

std::string_view attribute_named(pugi::xml_node element, std::string_view name) {
  return element
      .find_attribute([&](pugi::xml_attribute attribute) { return without_prefix(attribute.name()) == name; })
      .value();
}

ModelPart::ModelPart(const ZipArchive& archive, const std::string& path, ModelBuilder& builder)
    : archive_(&archive), builder_(&builder), text_(decode_text(archive.read(path))) {
  const pugi::xml_parse_result parsed =
      document_.load_buffer_inplace(text_.data(), text_.size(), pugi::parse_default, pugi::encoding_utf8);
  if (!parsed) {
    throw FileError(fmt::format("\"{:.80}\" is cut short, or is not valid XML: {} at byte {}", path,
                                parsed.description(), parsed.offset));
  }
  for (const pugi::xml_node element : child_named(root(), "resources").children())
    resources_.try_emplace(element.attribute("id").value(), element);
}

pugi::xml_node ModelPart::resource(std::string_view id) const {
  const auto found = resources_.find(id);
  return found == resources_.end() || id.empty() ? pugi::xml_node() : found->second;
}

const std::vector<PaintedPiece>& ModelPart::pieces_of(pugi::xml_node object) {
  if (!meshes_.contains(object)) meshes_.emplace(object, read_mesh(object));
  return meshes_.at(object);
}

const ModelPart::PropertyGroup& ModelPart::group(std::string_view id) {
  if (!groups_.contains(id)) {
    const pugi::xml_node element = resource(id);
    groups_.emplace(id, is_named(element, "multiproperties") ? read_layers(element) : read_group(element));
  }
  return groups_.at(id);
}

ModelPart::PropertyGroup ModelPart::read_group(pugi::xml_node element) {
  PropertyGroup result;
  for (const pugi::xml_node entry : element.children()) {
    if (is_named(entry, "base")) result.colors.push_back(hex_color(entry.attribute("displaycolor").value()));
    if (is_named(entry, "color")) result.colors.push_back(hex_color(entry.attribute("color").value()));
    if (is_named(entry, "tex2coord"))
      result.uvs.push_back(as_floats(glm::dvec2(number_in(entry, "u"), number_in(entry, "v"))));
    if (is_named(entry, "composite")) builder_->note("the colours of its composite materials are left out");
  }
  if (!result.uvs.empty()) result.paint = texture_paint(resource(element.attribute("texid").value()));
  return result;
}

// Reads a <multiproperties> element, which layers several groups. Only the top layer is shown.
ModelPart::PropertyGroup ModelPart::read_layers(pugi::xml_node element) {
  std::string_view top_id;
  std::size_t layer_count = 0;
  for (std::string_view ids = trimmed(element.attribute("pids").value()); !ids.empty(); ++layer_count)
    top_id = take_word(ids);
  const PropertyGroup top = read_group(resource(top_id));
  PropertyGroup result{.paint = top.paint};
  for (const pugi::xml_node entry : element.children()) {
    std::string_view indices = entry.attribute("pindices").value();
    std::string_view top_index;
    for (std::size_t layer = 0; layer < layer_count; ++layer) top_index = take_word(indices);
    std::size_t index = 0;
    std::from_chars(top_index.data(), top_index.data() + top_index.size(), index);
    append_entry(result.colors, top.colors, index);
    append_entry(result.uvs, top.uvs, index);
  }
  return result;
}

Paint ModelPart::texture_paint(pugi::xml_node texture) {
  Mapping mapping = v_from_bottom;
  mapping.across = tile_style(texture.attribute("tilestyleu").value());
  mapping.down = tile_style(texture.attribute("tilestylev").value());
  const std::string path = texture.attribute("path").value();
  return {std::nullopt, builder_->add_mapping(
                            path, [&] { return archive_->read(path); }, mapping)};
}

std::vector<PaintedPiece> ModelPart::read_mesh(pugi::xml_node object) {
  const pugi::xml_node mesh = child_named(object, "mesh");
  if (!child_named(mesh, "beamlattice").empty()) builder_->note("its beam lattices are left out");
  std::vector<glm::dvec3> positions;
  for (const pugi::xml_node vertex : child_named(mesh, "vertices").children())
    positions.emplace_back(number_in(vertex, "x"), number_in(vertex, "y"), number_in(vertex, "z"));

  std::vector<PaintedPiece> pieces;
  const PropertyGroup* current = nullptr;
  for (const pugi::xml_node triangle : child_named(mesh, "triangles").children()) {
    // A triangle inherits from its object any property that it does not set.
    const PropertyGroup& properties =
        group(triangle.attribute("pid").as_string(object.attribute("pid").value()));
    const unsigned first_entry = triangle.attribute("p1").as_uint(object.attribute("pindex").as_uint());
    if (std::exchange(current, &properties) != &properties) pieces.push_back({{}, properties.paint});

    Piece& piece = pieces.back().piece;
    piece.triangles.push_back(static_cast<unsigned>(piece.positions.size()) + glm::uvec3(0, 1, 2));
    for (const auto& [vertex, entry] : {std::pair{"v1", "p1"}, {"v2", "p2"}, {"v3", "p3"}}) {
      piece.positions.push_back(positions[checked_index(number_in(triangle, vertex), positions.size())]);
      append_entry(piece.colors, properties.colors, triangle.attribute(entry).as_uint(first_entry));
      append_entry(piece.uvs, properties.uvs, triangle.attribute(entry).as_uint(first_entry));
    }
  }
  for (PaintedPiece& painted : pieces) painted.piece.weld();
  return pieces;
}

}  // namespace pickray
