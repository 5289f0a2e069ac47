#include "import/formats/mtl.hpp"

#include <utility>

#include "import/formats/text_lines.hpp"

namespace pickray {
namespace {

// A name ends at its closing quote, or else with the first word that ends in ".mtl".
std::string_view take_library_name(std::string_view& names) {
  names = trimmed(names);
  std::size_t length = std::string_view::npos;
  if (names.starts_with('"') || names.starts_with('\'')) {
    const std::size_t quote = names.find(names.front(), 1);
    if (quote != std::string_view::npos) length = quote + 1;
  } else {
    std::string_view rest = names;
    while (!rest.empty() && !lower_case(take_word(rest)).ends_with(".mtl")) continue;
    length = names.size() - rest.size();
  }
  const std::string_view name = names.substr(0, length);
  names = trimmed(names.substr(name.size()));
  return without_quotes(name);
}

std::string normalized_name(std::string_view name) {
  return lower_case(without_quotes(name));
}

bool is_black(const std::optional<glm::vec3>& color) {
  return color == glm::vec3(0);
}

// A material with no diffuse texture may have its image in the emissive or ambient map instead.
const std::optional<MtlTexture>& texture_to_show(const MtlMaterial& material) {
  if (material.diffuse_map) return material.diffuse_map;
  const bool has_color = material.diffuse && !is_black(material.diffuse);
  return material.emissive_map && !has_color ? material.emissive_map : material.ambient_map;
}

std::optional<glm::vec3> color_to_show(const MtlMaterial& material) {
  if (material.diffuse && !is_black(material.diffuse)) return material.diffuse;
  if (material.emissive && !is_black(material.emissive)) return material.emissive;
  // If there is a texture, black only means that the exporter had no colour to write.
  return texture_to_show(material) ? std::nullopt : material.diffuse;
}

}  // namespace

void MaterialLibrary::load(std::string_view names) {
  while (!names.empty() && !names.starts_with("# ")) {
    const std::string_view name = take_library_name(names);
    try {
      load_file(name);
    } catch (const FileError& error) {
      const bool replaced = load_mtl_named_like_obj();
      has_missing_file_ = true;
      builder_->note(replaced
                         ? fmt::format(R"("{:.80}" cannot be read, so its materials are taken from "{}.mtl")",
                                       name, source_->stem)
                         : fmt::format("the materials in \"{:.80}\" are left out: {}", name, error.what()));
    }
  }
}

void MaterialLibrary::load_file(std::string_view name) {
  if (std::ranges::find(tried_files_, name) != tried_files_.end()) return;
  tried_files_.emplace_back(name);
  const std::string folder(name.substr(0, name.find_last_of("/\\") + 1));
  for (const MtlMaterial& material : parse_mtl(decode_text(source_->read_named(name)))) {
    materials_.insert_or_assign(material.name, Entry{material, folder});
    normalized_names_[normalized_name(material.name)] = material.name;
  }
}

// People often rename an OBJ file and its MTL file together, but the "mtllib" line still has the old name.
bool MaterialLibrary::load_mtl_named_like_obj() {
  const std::size_t before = materials_.size();
  try {
    load_file(source_->stem + ".mtl");
  } catch (const FileError&) {
    return false;
  }
  return materials_.size() > before;
}

const MaterialLibrary::Entry* MaterialLibrary::find(const std::string& name) {
  if (!name.empty() && tried_files_.empty()) load_mtl_named_like_obj();
  if (materials_.contains(name)) return &materials_.at(name);
  if (const auto loose = normalized_names_.find(normalized_name(name)); loose != normalized_names_.end())
    return &materials_.at(loose->second);
  const bool means_none = name.empty() || name == "(null)" || normalized_name(name) == "none" ||
                          normalized_name(name) == "default";
  if (!means_none && !materials_.empty() && !has_missing_file_)
    builder_->note(fmt::format("the material \"{:.80}\" is left out: its MTL file does not define it", name));
  return nullptr;
}

// A texture's path should be relative to the MTL file, but some exporters make it relative to the OBJ file.
std::optional<std::uint32_t> MaterialLibrary::mapping_of(const MtlTexture& texture, const std::string& folder,
                                                         AlphaFrom alpha_from) {
  const auto fetch = [&] {
    for (const std::string& name :
         {texture.file, texture.file.substr(texture.file.find_last_of("/\\") + 1)}) {
      try {
        if (!folder.empty()) return source_->read_named(folder + name);
      } catch (const FileError&) {
        continue;
      }
    }
    return source_->read_named(texture.file);
  };
  return builder_->add_mapping(folder + texture.file, fetch, texture.mapping, alpha_from);
}

Paint MaterialLibrary::paint_of(const std::string& name, bool has_uvs) {
  const Entry* entry = find(name);
  if (entry == nullptr) return {};
  const MtlMaterial& material = entry->material;
  Paint paint{color_to_show(material),
              std::nullopt,
              material.opacity.value_or(1),
              {Sides::both, default_alpha_cutoff}};
  const std::optional<MtlTexture>& texture = texture_to_show(material);
  if (texture && !has_uvs) builder_->note(no_uvs_note(texture->file));
  if (!has_uvs) return paint;

  if (texture) paint.mapping = mapping_of(*texture, entry->folder, AlphaFrom::alpha);
  // Exporters write arbitrary colours along with a texture, and other viewers show only the texture.
  if (paint.mapping) paint.color.reset();
  if (const auto& opacity_map = material.opacity_map) {
    const bool is_the_texture = texture && texture->file == opacity_map->file;
    paint.visibility.mapping = is_the_texture
                                   ? paint.mapping
                                   : mapping_of(*opacity_map, entry->folder, AlphaFrom::alpha_or_brightness);
  }
  return paint;
}

}  // namespace pickray
