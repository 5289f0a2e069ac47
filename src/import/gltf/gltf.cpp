// Reads a glTF 2 scene node by node, in its pose before any animation.
#include <glm/gtc/matrix_transform.hpp>
#include <glm/gtc/quaternion.hpp>

#include "import/assimp/assimp_reader.hpp"
#include "import/formats/formats.hpp"
#include "import/gltf/accessor.hpp"
#include "import/gltf/extensions.hpp"
#include "import/gltf/material.hpp"
#include "import/gltf/primitive.hpp"

namespace pickray {
namespace {

glm::dmat4 composed(glm::dvec3 translation, glm::dvec4 rotation, glm::dvec3 scale) {
  const glm::dquat quaternion = glm::normalize(glm::dquat(rotation.w, glm::dvec3(rotation)));
  return glm::scale(glm::translate(glm::dmat4(1), translation) * glm::mat4_cast(quaternion), scale);
}

glm::dmat4 parent_from_node(const Json& node) {
  const Json& numbers = list_in(node, "matrix");
  glm::dmat4 matrix =
      composed(vector_in(node, "translation", glm::dvec3(0)),
               vector_in(node, "rotation", glm::dvec4(0, 0, 0, 1)), vector_in(node, "scale", glm::dvec3(1)));
  for (int i = 0; i < 16 && !numbers.empty(); ++i)
    numbers.at(static_cast<std::size_t>(i)).get_to(matrix[i / 4][i % 4]);
  return matrix;
}

// Map tiles store their vertices relative to a centre, which this extension gives.
glm::dmat4 scene_from_root(const Json& gltf) {
  return glm::translate(glm::dmat4(1), vector_in(extension_in(gltf, "CESIUM_RTC"), "center", glm::dvec3(0)));
}

std::string_view name_in(const Json& object, std::string_view otherwise) {
  const Json& name = member(object, "name");
  return name.is_string() && !name.get_ref<const std::string&>().empty() ? name.get_ref<const std::string&>()
                                                                         : otherwise;
}

class GltfScene {
 public:
  GltfScene(GltfFile& file, const ModelSource& source, ModelBuilder& builder)
      : file_(&file),
        source_(&source),
        builder_(&builder),
        primitives_(file, builder),
        scene_from_root_(scene_from_root(file.json())) {
    for (const Json& node : list_in(file.json(), "nodes")) {
      for (const Json& child : list_in(node, "children")) parents_[&file.item("nodes", child)] = &node;
    }
  }

  void read() {
    const Json& gltf = file_->json();
    if (list_in(gltf, "scenes").empty()) {
      for (const Json& node : list_in(gltf, "nodes")) {
        scene_from_node(node);  // called only to detect a cycle
        if (!parents_.contains(&node)) visit(node, glm::dmat4(1), "", 1);
      }
      return;
    }
    for (const Json& index : list_in(file_->item("scenes", size_in(gltf, "scene")), "nodes"))
      visit(file_->item("nodes", index), glm::dmat4(1), "", 1);
  }

 private:
  // Rough costs for ModelBuilder::count_work(), where adding one vertex is one step.
  static constexpr std::size_t steps_per_node = 10;
  static constexpr std::size_t steps_per_instance = 100;
  static constexpr std::size_t steps_per_primitive = 100;

  void count_node(int depth) {
    if (depth > max_node_depth)
      throw WholeModelError(
          fmt::format("nodes: a node is nested in itself, or more than {} deep", max_node_depth));
    builder_->count_work(steps_per_node);
  }

  // NOLINTNEXTLINE(misc-no-recursion): at most max_node_depth deep
  void visit(const Json& node, const glm::dmat4& scene_from_parent, std::string_view parent_name, int depth) {
    count_node(depth);
    if (member(extension_in(node, "KHR_node_visibility"), "visible") == false) return;
    const glm::dmat4 transform = scene_from_parent * parent_from_node(node);
    if (!member(node, "mesh").is_null()) {
      if (const auto error = error_from([&] { add_mesh(node, transform, parent_name); }))
        builder_->leave_out("a mesh is", *error);
    }
    for (const Json& child : list_in(node, "children"))
      visit(file_->item("nodes", child), transform, name_in(node, parent_name), depth + 1);
  }

  glm::dmat4 scene_from_node(const Json& node) {
    glm::dmat4 transform = parent_from_node(node);
    int depth = 1;
    for (auto above = parents_.find(&node); above != parents_.end(); above = parents_.find(above->second)) {
      count_node(++depth);
      transform = parent_from_node(*above->second) * transform;
    }
    return transform;
  }

  std::vector<glm::dmat4> joints_of(const Json& skin) {
    std::optional<Accessor> inverse_binds;
    if (const Json& index = member(skin, "inverseBindMatrices"); !index.is_null())
      inverse_binds.emplace(*file_, index);
    std::vector<glm::dmat4> joints;
    for (const Json& joint : list_in(skin, "joints")) {
      const std::size_t i = joints.size();
      builder_->count_work(steps_per_node);
      joints.push_back(scene_from_node(file_->item("nodes", joint)));
      if (inverse_binds)
        joints.back() *= glm::dmat4(inverse_binds->at(i), inverse_binds->at(i, 4), inverse_binds->at(i, 8),
                                    inverse_binds->at(i, 12));
    }
    return joints;
  }

  std::vector<glm::dmat4> instances_of(const Json& node) {
    const Json& attributes = member(extension_in(node, "EXT_mesh_gpu_instancing"), "attributes");
    std::size_t count = 1;
    const auto accessor = [&](const char* name) {
      std::optional<Accessor> found;
      if (!member(attributes, name).is_null())
        count = found.emplace(*file_, member(attributes, name)).count();
      return found;
    };
    const auto translations = accessor("TRANSLATION");
    const auto rotations = accessor("ROTATION");
    const auto scales = accessor("SCALE");
    constexpr std::size_t max_counted =
        10'000'000;  // already over the limit, and the product cannot overflow
    builder_->count_work(std::min(count, max_counted) * steps_per_instance);
    std::vector<glm::dmat4> instances;
    instances.reserve(std::min(count, max_counted));
    for (std::size_t i = 0; i < count; ++i) {
      instances.push_back(composed(glm::dvec3(translations ? translations->at(i) : glm::dvec4(0)),
                                   rotations ? rotations->at(i) : glm::dvec4(0, 0, 0, 1),
                                   glm::dvec3(scales ? scales->at(i) : glm::dvec4(1))));
    }
    return instances;
  }

  const GltfMaterial& material_of(const Json& primitive) {
    const Json& index = member(primitive, "material");
    const auto [entry, is_new] = materials_.try_emplace(to_line(index));
    if (is_new) entry->second = read_material(*file_, index, *builder_);
    return entry->second;
  }

  // Each instance becomes a separate part of the model.
  void add_mesh(const Json& node, const glm::dmat4& transform, std::string_view parent_name) {
    const Json& mesh = file_->item("meshes", member(node, "mesh"));
    Deformation deformation;
    for (const Json& weight : list_in(node.contains("weights") ? node : mesh, "weights"))
      deformation.morph_weights.push_back(weight.get<double>());
    if (const Json& skin = member(node, "skin"); !skin.is_null()) {
      if (const auto error = error_from([&] { deformation.joints = joints_of(file_->item("skins", skin)); }))
        builder_->note(unskinned_note(*error));
    }

    const std::vector<glm::dmat4> instances = instances_of(node);
    std::vector<std::uint32_t> parts(instances.size());
    for (std::uint32_t& part : parts) part = builder_->add_part(name_in(node, name_in(mesh, parent_name)));
    for (const Json& primitive : list_in(mesh, "primitives")) {
      builder_->count_work(steps_per_primitive + instances.size());
      const auto add_primitive = [&] {
        const GltfMaterial& material = material_of(primitive);
        const auto [piece, skinned] = primitives_.read(primitive, material, deformation);
        builder_->expect(static_cast<double>(piece.triangles.size()) * static_cast<double>(instances.size()));
        const glm::dmat4 scene_from_mesh = skinned ? scene_from_root_ : scene_from_root_ * transform;
        for (std::size_t i = 0; i < instances.size(); ++i)
          builder_->add(piece, parts[i], material.paint, scene_from_mesh * instances[i]);
      };
      if (const auto error = error_from(add_primitive)) builder_->leave_out("a part of a mesh is", *error);
    }
    source_->report(static_cast<float>(++meshes_done_) /
                    static_cast<float>(list_in(file_->json(), "nodes").size()));
  }

  GltfFile* file_;
  const ModelSource* source_;
  ModelBuilder* builder_;
  PrimitiveReader primitives_;
  glm::dmat4 scene_from_root_;
  std::map<const Json*, const Json*> parents_;
  std::map<std::string, GltfMaterial> materials_;
  std::size_t meshes_done_ = 0;
};

}  // namespace

void read_gltf(ModelSource& source, ModelBuilder& builder) {
  builder.set_up({0, 1, 0});
  const auto error = error_from([&] {
    GltfFile file(source, builder);
    if (file.is_version_1()) {
      const bool binary = source.bytes.starts_with("glTF");
      if (!binary) source.bytes = to_line(file.json());
      return read_with_assimp({binary ? "glb" : "gltf", "glTF 1"}, source, builder);
    }
    check_required_extensions(file.json(), builder);
    GltfScene(file, source, builder).read();
  });
  if (error) throw FileError(*error);
}

}  // namespace pickray
