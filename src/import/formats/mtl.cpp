#include "import/formats/mtl.hpp"

#include <fmt/format.h>
#include <tiny_obj_loader.h>

#include <algorithm>
#include <sstream>

#include "files/file_error.hpp"

namespace pickray {
namespace {

// Some versions of tinyobjloader end a material's name at its first space, so it is given a number for each.
std::string with_numbers_for_names(std::string_view text, std::map<std::string, std::string>& names) {
  std::string result;
  while (!text.empty()) {
    const std::string_view line = take_line(text);
    std::string_view words = trimmed(line);
    if (take_word(words) == "newmtl") {
      const std::string number = std::to_string(names.size());
      names[number] = trimmed(words);
      result += "newmtl " + number;
    } else {
      result += line;
    }
    result += '\n';
  }
  return result;
}

}  // namespace

void MaterialLibrary::load(std::string_view names) {
  const bool several = lower_case(names).find(".mtl ") != std::string::npos;
  while (!names.empty()) {
    const std::string_view name = several ? take_word(names) : std::exchange(names, {});
    if (std::ranges::find(loaded_, name) != loaded_.end()) continue;
    loaded_.emplace_back(name);
    try {
      load_file(name);
    } catch (const FileError& error) {
      builder_->note(fmt::format("the materials in \"{:.80}\" are left out: {}", name, error.what()));
    }
  }
}

void MaterialLibrary::load_file(std::string_view name) {
  std::map<std::string, std::string> names;
  std::istringstream text(with_numbers_for_names(decode_text(source_->read_named(name)), names));
  std::map<std::string, int> indices;
  std::vector<tinyobj::material_t> materials;
  std::string remarks;
  tinyobj::LoadMtl(&indices, &materials, &text, &remarks, &remarks);
  for (const tinyobj::material_t& material : materials) {
    const tinyobj::texture_option_t& laid = material.diffuse_texopt;
    Mapping mapping = v_from_bottom;
    mapping.bitmap_from_uv *=
        glm::mat3(laid.scale[0], 0, 0, 0, laid.scale[1], 0, laid.origin_offset[0], laid.origin_offset[1], 1);
    if (laid.clamp) mapping.across = mapping.down = Wrap::clamp;
    materials_[names[material.name]] = {
        {material.diffuse[0], material.diffuse[1], material.diffuse[2]}, material.diffuse_texname, mapping};
  }
}

Paint MaterialLibrary::paint_of(const std::string& material) {
  const auto found = materials_.find(material);
  if (found == materials_.end()) return {};
  const Material& chosen = found->second;
  if (chosen.texture.empty()) return {chosen.color};
  // Exporters leave any colour beside a texture, even black, and viewers show the texture alone.
  return {std::nullopt,
          builder_->add_mapping(
              chosen.texture, [&] { return source_->read_named(chosen.texture); }, chosen.mapping)};
}

}  // namespace pickray
