#include "import/gltf/primitive.hpp"

#include <numeric>
#include <unordered_map>

#include "import/gltf/accessor.hpp"

namespace pickray {
namespace {

enum GltfMode : std::size_t { gltf_lines = 1, gltf_triangles = 4, gltf_strip = 5, gltf_fan = 6 };
constexpr const char* draco_extension = "KHR_draco_mesh_compression";

// Reads a primitive's attributes, but only for the vertices that it uses.
struct Attributes {
  GltfFile* file;
  const Json* primitive;
  const DracoMesh* draco;
  std::vector<std::uint32_t> used{};

  std::optional<Accessor> find(const std::string& name) const {
    const Json& index = member(member(*primitive, "attributes"), name.c_str());
    if (index.is_null()) return std::nullopt;
    const Json& id = member(member(extension_in(*primitive, draco_extension), "attributes"), name.c_str());
    if (id.is_null() || draco == nullptr) return Accessor(*file, index);
    const auto found = draco->attributes.find(whole_number(id, name));
    if (found == draco->attributes.end()) throw FileError(name + ": it is not in the Draco data");
    return Accessor(*file, index, &found->second);
  }

  // Empty if there is no such attribute.
  auto gather(const std::string& name, auto convert) const {
    std::vector<decltype(convert(glm::dvec4()))> values;
    if (const auto accessor = find(name)) {
      values.reserve(used.size());
      for (const std::uint32_t vertex : used) values.push_back(convert(accessor->at(vertex)));
    }
    return values;
  }

  // Fills `used`, and changes the corners to index that list.
  void keep_used(std::vector<std::uint32_t>& corners, std::size_t vertex_count) {
    if (corners.size() >= vertex_count) {
      used.resize(vertex_count);
      std::iota(used.begin(), used.end(), 0U);
      return;
    }
    std::unordered_map<std::uint32_t, std::uint32_t> numbers;
    for (std::uint32_t& corner : corners) {
      const auto [entry, is_new] = numbers.try_emplace(corner, static_cast<std::uint32_t>(used.size()));
      if (is_new) used.push_back(corner);
      corner = entry->second;
    }
  }
};

void add_triangles(Piece& piece, const std::vector<std::uint32_t>& corners, std::size_t mode) {
  if (mode == gltf_strip) return piece.add_strip(corners);
  const bool is_fan = mode == gltf_fan;
  const std::size_t step = is_fan ? 1 : 3;
  for (std::size_t i = 2; i < corners.size(); i += step)
    piece.triangles.emplace_back(corners[is_fan ? 0 : i - 2], corners[i - 1], corners[i]);
}

// Each attribute is read separately, so that an invalid one does not lose the others.
void read_appearance(Piece& piece, const Attributes& attributes, const GltfMaterial& material,
                     ModelBuilder& builder) {
  const auto read = [&](const std::string& name, auto& values, auto convert) {
    if (const auto error = error_from([&] { values = attributes.gather(name, convert); }))
      builder.note(fmt::format("the {} attribute of a mesh is left out: {}", name, *error));
  };
  read("NORMAL", piece.normals, [](glm::dvec4 v) { return as_floats(glm::dvec3(v)); });
  read(fmt::format("TEXCOORD_{}", material.uv_set), piece.uvs,
       [](glm::dvec4 v) { return as_floats(glm::dvec2(v)); });
  read("COLOR_0", piece.colors, [](glm::dvec4 v) { return srgb_from_linear(glm::dvec3(v)); });
  const bool has_alphas = !piece.colors.empty() && attributes.find("COLOR_0")->components() == 4;
  if (has_alphas && material.paint.visibility.has_holes())
    read("COLOR_0", piece.opacities, [](glm::dvec4 v) { return as_floats(v).a; });
}

void morph(Piece& piece, const Attributes& attributes, const std::vector<double>& weights,
           ModelBuilder& builder) {
  const Json& targets = list_in(*attributes.primitive, "targets");
  for (std::size_t i = 0; i < std::min(targets.size(), weights.size()); ++i) {
    const auto add_to = [&]<typename Vector>(std::vector<Vector>& values, const char* name) {
      if (weights[i] == 0 || member(targets[i], name).is_null()) return;
      builder.count_work(values.size());
      const Accessor offsets(*attributes.file, member(targets[i], name));
      std::vector<Vector> moved = values;  // a copy, so that an error leaves `values` unchanged
      for (std::size_t k = 0; k < values.size(); ++k)
        moved[k] += Vector(glm::clamp(weights[i] * offsets.at(attributes.used[k]), -1e18, 1e18));
      values = std::move(moved);
    };
    const auto error = error_from([&] {
      add_to(piece.positions, "POSITION");
      add_to(piece.normals, "NORMAL");
    });
    if (error) builder.note("a morph target is left out: " + *error);
  }
}

// Returns false if the primitive has no joints.
bool skin(Piece& piece, const Attributes& attributes, const std::vector<glm::dmat4>& joints) {
  const auto unchanged = [](glm::dvec4 v) { return v; };
  std::vector<JointBlend> blends;
  constexpr int max_joint_sets = 8;  // each set has four joints per vertex
  for (int set = 0; set < max_joint_sets; ++set) {
    const auto indices = attributes.gather(fmt::format("JOINTS_{}", set), unchanged);
    const auto weights = attributes.gather(fmt::format("WEIGHTS_{}", set), unchanged);
    if (indices.empty() || weights.empty()) break;
    blends.resize(indices.size());
    for (std::size_t i = 0; i < 4 * indices.size(); ++i) {
      const double joint = indices[i / 4][static_cast<int>(i % 4)];
      const double weight = weights[i / 4][static_cast<int>(i % 4)];
      if (weight == 0) continue;
      if (!std::isfinite(weight)) throw FileError("a joint's weight is NaN or infinite");
      if (!(joint >= 0 && joint < static_cast<double>(joints.size())))
        throw FileError(fmt::format("joint {} is out of range: its skin has {}", joint, joints.size()));
      const glm::dmat4& matrix = joints[static_cast<std::size_t>(joint)];
      if (!is_usable(glm::dvec3(matrix * glm::dvec4(1))))
        throw FileError(fmt::format("the matrix of joint {} is NaN or infinite", joint));
      blends[i / 4].add(matrix, weight);
    }
  }
  if (!blends.empty()) pose(piece, blends, joints.front());
  return !blends.empty();
}

}  // namespace

std::string unskinned_note(std::string_view cause) {
  return fmt::format("a skin is left out, so its mesh is not posed: {}", cause);
}

const DracoMesh* PrimitiveReader::draco_of(const Json& primitive) {
  const Json& packed = extension_in(primitive, draco_extension);
  if (packed.is_null()) return nullptr;
  const Json& view = member(packed, "bufferView");
  const std::size_t key = whole_number(view, "bufferView");
  if (!unpacked_.contains(key)) unpacked_[key] = unpack_draco(file_->view(view));
  return &unpacked_[key];
}

PrimitiveReader::Result PrimitiveReader::read(const Json& primitive, const GltfMaterial& material,
                                              const Deformation& deformation) {
  Result result;
  Piece& piece = result.piece;
  piece.flat = true;  // glTF requires flat shading if there are no normals
  const std::size_t mode = size_in(primitive, "mode", gltf_triangles);
  if (mode > gltf_fan) throw FileError(fmt::format("mode: {} is not a mode that glTF defines", mode));
  Attributes attributes{file_, &primitive, mode < gltf_triangles ? nullptr : draco_of(primitive)};
  const auto positions = attributes.find("POSITION");
  if (!positions || positions->count() == 0) return result;

  std::optional<Accessor> indices;
  if (attributes.draco == nullptr && !member(primitive, "indices").is_null())
    indices.emplace(*file_, member(primitive, "indices"));
  std::size_t count = indices ? indices->count() : positions->count();
  if (attributes.draco != nullptr) count = attributes.draco->indices.size();
  if (mode < gltf_triangles) {
    piece.points_and_lines = mode == gltf_lines ? count / 2 : count;
    return result;
  }
  builder_->expect(static_cast<double>(count) / (mode == gltf_triangles ? 3 : 1));
  std::vector<std::uint32_t> corners(count);
  for (std::size_t i = 0; i < count; ++i) {
    double index = indices ? indices->at(i).x : static_cast<double>(i);
    if (attributes.draco != nullptr) index = attributes.draco->indices[i];
    corners[i] = checked_index(index, positions->count());
  }
  attributes.keep_used(corners, positions->count());
  add_triangles(piece, corners, attributes.draco != nullptr ? gltf_triangles : mode);

  piece.positions = attributes.gather("POSITION", [](glm::dvec4 v) { return glm::dvec3(v); });
  read_appearance(piece, attributes, material, *builder_);
  morph(piece, attributes, deformation.morph_weights, *builder_);
  if (!deformation.joints.empty()) {
    if (const auto error = error_from([&] { result.skinned = skin(piece, attributes, deformation.joints); }))
      builder_->note(unskinned_note(*error));
  }
  piece.weld();
  return result;
}

}  // namespace pickray
