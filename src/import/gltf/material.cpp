#include "import/gltf/material.hpp"

#include <glm/gtc/color_space.hpp>

namespace pickray {
namespace {

Wrap wrap_in(const Json& sampler, const char* key) {
  const std::size_t mode = size_in(sampler, key);
  return mode == 33071 ? Wrap::clamp : mode == 33648 ? Wrap::mirror : Wrap::repeat;
}

glm::mat3 texture_transform(const Json& transform) {
  const glm::vec2 offset = as_floats(vector_in(transform, "offset", glm::dvec2(0)));
  const glm::vec2 scale = as_floats(vector_in(transform, "scale", glm::dvec2(1)));
  const double angle = transform.is_null() ? 0 : transform.value("rotation", 0.0);
  const glm::vec2 turn(std::cos(angle), std::sin(angle));
  return {scale.x * glm::vec3(turn.x, -turn.y, 0), scale.y * glm::vec3(turn.y, turn.x, 0), {offset, 1}};
}

std::optional<std::uint32_t> mapping_for(GltfFile& file, const Json& use, ModelBuilder& builder) {
  const Json& texture = file.item("textures", member(use, "index"));
  const Json& source = member(texture, "source");
  if (source.is_null()) {
    builder.note("its WebP, AVIF or KTX2 textures are left out: only PNG and JPEG ones are read");
    return std::nullopt;
  }
  Mapping mapping{0, texture_transform(extension_in(use, "KHR_texture_transform"))};
  if (const Json& sampler = member(texture, "sampler"); !sampler.is_null()) {
    mapping.across = wrap_in(file.item("samplers", sampler), "wrapS");
    mapping.down = wrap_in(file.item("samplers", sampler), "wrapT");
  }
  const Json& image = file.item("images", source);
  const std::string uri = image.value("uri", "");
  const auto fetch = [&] {
    return uri.empty() ? std::string(file.view(member(image, "bufferView"))) : file.fetch(uri);
  };
  const bool is_file = !uri.empty() && !uri.starts_with("data:");
  return builder.add_mapping(is_file ? uri : fmt::format("images[{}]", to_line(source)), fetch, mapping);
}

}  // namespace

glm::vec3 srgb_from_linear(glm::dvec3 color) {
  return as_floats(glm::convertLinearToSRGB(glm::clamp(color, 0.0, 1.0)));
}

GltfMaterial read_material(GltfFile& file, const Json& index, ModelBuilder& builder) {
  GltfMaterial result;
  try {
    const Json& material = file.item("materials", index);
    const Json& older = extension_in(material, "KHR_materials_pbrSpecularGlossiness");
    const Json& base = older.is_null() ? member(material, "pbrMetallicRoughness") : older;
    result.paint.color = srgb_from_linear(
        vector_in(base, older.is_null() ? "baseColorFactor" : "diffuseFactor", glm::dvec3(1)));
    if (const Json& use = member(base, older.is_null() ? "baseColorTexture" : "diffuseTexture");
        !use.is_null()) {
      result.uv_set =
          size_in(extension_in(use, "KHR_texture_transform"), "texCoord", size_in(use, "texCoord"));
      result.paint.mapping = mapping_for(file, use, builder);
    }
  } catch (const FileError& error) {
    builder.note(fmt::format("a material is left out: {}", error.what()));
  } catch (const Json::exception&) {
    builder.note("a material is left out: one of its fields has the wrong type");
  }
  return result;
}

}  // namespace pickray
