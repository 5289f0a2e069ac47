#include "import/gltf/material.hpp"

#include <glm/gtc/color_space.hpp>

namespace pickray {
namespace {

Wrap wrap_in(const Json& sampler, const char* key) {
  const std::size_t mode = size_in(sampler, key);
  constexpr std::size_t gl_clamp_to_edge = 33071;
  constexpr std::size_t gl_mirrored_repeat = 33648;
  if (mode == gl_clamp_to_edge) return Wrap::clamp;
  return mode == gl_mirrored_repeat ? Wrap::mirror : Wrap::repeat;
}

glm::mat3 texture_transform(const Json& transform) {
  const glm::vec2 offset = as_floats(vector_in(transform, "offset", glm::dvec2(0)));
  const glm::vec2 scale = as_floats(vector_in(transform, "scale", glm::dvec2(1)));
  const double angle = transform.is_null() ? 0 : transform.value("rotation", 0.0);
  const auto cosine = static_cast<float>(std::cos(angle));
  const auto sine = static_cast<float>(std::sin(angle));
  return {scale.x * glm::vec3(cosine, -sine, 0), scale.y * glm::vec3(sine, cosine, 0), {offset, 1}};
}

std::optional<std::uint32_t> mapping_for(GltfFile& file, const Json& use, ModelBuilder& builder) {
  const Json& texture = file.item("textures", member(use, "index"));
  const Json& plain = member(texture, "source");
  const Json& source = plain.is_null() ? member(extension_in(texture, "EXT_texture_webp"), "source") : plain;
  if (source.is_null()) {
    builder.note("its AVIF, KTX2 or DDS textures are left out: only PNG, JPEG and WebP ones are read");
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

// A colour as glTF gives it: a linear factor, times a texture if there is one.
struct TexturedColor {
  glm::dvec4 factor;
  const Json* texture;

  double brightest() const { return std::max({factor.r, factor.g, factor.b}); }
  bool has_texture() const { return !member(*texture, "index").is_null(); }
  std::size_t uv_set() const {
    return size_in(extension_in(*texture, "KHR_texture_transform"), "texCoord",
                   size_in(*texture, "texCoord"));
  }
};

// Some exporters leave out the alpha.
glm::dvec4 factor_in(const Json& object, const char* key, double otherwise) {
  const Json& numbers = list_in(object, key);
  return {vector_in(object, key, glm::dvec3(otherwise)), numbers.size() > 3 ? numbers[3].get<double>() : 1};
}

TexturedColor base_color_of(const Json& material) {
  const Json& older = extension_in(material, "KHR_materials_pbrSpecularGlossiness");
  if (!older.is_null()) return {factor_in(older, "diffuseFactor", 1), &member(older, "diffuseTexture")};
  const Json& base = member(material, "pbrMetallicRoughness");
  return {factor_in(base, "baseColorFactor", 1), &member(base, "baseColorTexture")};
}

// A model with baked lighting often has all its colour in the emission, over a black or plain base.
bool is_seen_by_emission(const TexturedColor& base, const TexturedColor& emission) {
  constexpr double nearly_black = 0.05;
  if (base.brightest() < nearly_black) return emission.brightest() > base.brightest();
  return emission.has_texture() && !base.has_texture() && emission.brightest() >= base.brightest();
}

float alpha_cutoff_of(const Json& material) {
  const Json& mode = member(material, "alphaMode");
  if (mode == "MASK") return as_floats(glm::dvec1(material.value("alphaCutoff", 0.5))).x;
  return mode == "BLEND" ? default_alpha_cutoff : 0;
}

void read_colors(GltfFile& file, const Json& material, ModelBuilder& builder, GltfMaterial& result) {
  Paint& paint = result.paint;
  const TexturedColor base = base_color_of(material);
  const TexturedColor emission{factor_in(material, "emissiveFactor", 0),
                               &member(material, "emissiveTexture")};
  const TexturedColor& shown = is_seen_by_emission(base, emission) ? emission : base;
  paint.color = srgb_from_linear(glm::dvec3(shown.factor));
  paint.opacity = as_floats(base.factor).a;
  paint.visibility.alpha_cutoff = alpha_cutoff_of(material);

  // A mesh keeps only one set of texture coordinates, so the base texture's alpha is used only if it uses
  // that set.
  result.uv_set = shown.has_texture() ? shown.uv_set() : base.uv_set();
  if (shown.has_texture()) paint.mapping = mapping_for(file, *shown.texture, builder);
  if (paint.visibility.has_holes() && base.has_texture() && base.uv_set() == result.uv_set)
    paint.visibility.mapping = mapping_for(file, *base.texture, builder);
}

}  // namespace

glm::vec3 srgb_from_linear(glm::dvec3 color) {
  return as_floats(glm::convertLinearToSRGB(glm::clamp(color, 0.0, 1.0)));
}

GltfMaterial read_material(GltfFile& file, const Json& index, ModelBuilder& builder) {
  GltfMaterial result;
  result.paint.visibility.sides = Sides::front;
  if (index.is_null()) return result;
  const auto error = error_from([&] {
    const Json& material = file.item("materials", index);
    if (member(material, "doubleSided") == true) result.paint.visibility.sides = Sides::both;
    read_colors(file, material, builder, result);
  });
  if (error) builder.note("a material is left out: " + *error);
  return result;
}

}  // namespace pickray
