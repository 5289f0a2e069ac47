#include "import/gltf/extensions.hpp"

#include <algorithm>

namespace pickray {
namespace {

// These extensions are either supported, or known not to change any triangle. A name that ends in "_" is a
// prefix.
bool is_understood(std::string_view name) {
  constexpr std::array<std::string_view, 23> understood{"KHR_draco_mesh_compression",
                                                        "EXT_meshopt_compression",
                                                        "KHR_meshopt_compression",
                                                        "KHR_mesh_quantization",
                                                        "EXT_mesh_gpu_instancing",
                                                        "KHR_node_visibility",
                                                        "CESIUM_RTC",
                                                        "CESIUM_primitive_outline",
                                                        "EXT_mesh_features",
                                                        "EXT_structural_metadata",
                                                        "EXT_feature_metadata",
                                                        "KHR_animation_pointer",
                                                        "KHR_xmp",
                                                        "KHR_xmp_json_ld",
                                                        "KHR_materials_",
                                                        "EXT_materials_",
                                                        "KHR_texture_",
                                                        "EXT_texture_",
                                                        "MSFT_texture_",
                                                        "KHR_lights_",
                                                        "EXT_lights_",
                                                        "KHR_technique_",
                                                        "KHR_techniques_"};
  return std::ranges::any_of(understood, [&](std::string_view known) {
    return known.ends_with('_') ? name.starts_with(known) : name == known;
  });
}

bool is_attached_to_geometry(const Json& gltf, const std::string& name) {
  const auto any_has_it = [&](const Json& list) {
    return std::any_of(list.begin(), list.end(),
                       [&](const Json& item) { return !extension_in(item, name.c_str()).is_null(); });
  };
  const Json& meshes = list_in(gltf, "meshes");
  return any_has_it(list_in(gltf, "buffers")) || any_has_it(list_in(gltf, "bufferViews")) ||
         any_has_it(list_in(gltf, "accessors")) ||
         std::any_of(meshes.begin(), meshes.end(),
                     [&](const Json& mesh) { return any_has_it(list_in(mesh, "primitives")); });
}

}  // namespace

void check_required_extensions(const Json& gltf, ModelBuilder& builder) {
  for (const Json& entry : list_in(gltf, "extensionsRequired")) {
    const auto name = entry.get<std::string>();
    if (is_understood(name)) continue;
    const std::string complaint =
        fmt::format("it requires the glTF extension {:.80}, which pickray does not read", name);
    if (is_attached_to_geometry(gltf, name)) throw FileError(complaint);
    builder.note(complaint + ", so what the extension adds is left out");
  }
}

}  // namespace pickray
