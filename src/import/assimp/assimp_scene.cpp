// Converts a scene that Assimp has read into pickray's triangles and materials.
#include <fmt/format.h>

#include "files/file_error.hpp"
#include "import/assimp/assimp_reader.hpp"
#include "import/assimp/node_poses.hpp"

namespace pickray {
namespace {

glm::dvec3 vector_of(const aiVector3D& v) {
  return {v.x, v.y, v.z};
}

Piece piece_of(const aiMesh& mesh) {
  Piece piece;
  for (unsigned i = 0; i < mesh.mNumVertices && mesh.HasPositions(); ++i) {
    piece.positions.push_back(vector_of(mesh.mVertices[i]));
    if (mesh.HasNormals()) piece.normals.push_back(as_floats(vector_of(mesh.mNormals[i])));
    if (mesh.HasTextureCoords(0)) piece.uvs.emplace_back(as_floats(vector_of(mesh.mTextureCoords[0][i])));
    if (mesh.HasVertexColors(0))
      piece.colors.emplace_back(mesh.mColors[0][i].r, mesh.mColors[0][i].g, mesh.mColors[0][i].b);
  }
  for (const aiFace& face : std::span(mesh.mFaces, mesh.mNumFaces))
    piece.add_face({face.mIndices, face.mNumIndices});
  return piece;
}

std::optional<aiString> texture_name(const aiMaterial& material, aiTextureType type) {
  aiString file;
  return material.GetTexture(type, 0, &file) == aiReturn_SUCCESS ? std::optional(file) : std::nullopt;
}

// Assimp invents a grey material for a mesh that has none. That grey is not from the file, so ignore it.
std::optional<glm::vec3> stated_color(const aiMaterial& material) {
  aiString name;
  aiColor3D color;
  material.Get(AI_MATKEY_NAME, name);
  const bool is_default = name.length == 0 || lower_case(name.C_Str()).find("default") != std::string::npos;
  if (material.Get(AI_MATKEY_COLOR_DIFFUSE, color) != aiReturn_SUCCESS ||
      (is_default && color.r == color.g && color.g == color.b))
    return std::nullopt;
  return glm::vec3(color.r, color.g, color.b);
}

// Exporters disagree about whether an opacity factor of 1 is opaque, so only an opacity map makes holes.
Paint paint_of(const aiScene& scene, const aiMaterial& material, const ModelSource& source,
               ModelBuilder& builder) {
  const auto mapping_of = [&](const aiString& file, aiTextureType type, AlphaFrom alpha_from) {
    const auto fetch = [&] {
      const aiTexture* packed = scene.GetEmbeddedTexture(file.C_Str());
      if (packed == nullptr || packed->mHeight != 0) return source.read_named(decode_text(file.C_Str()));
      return std::string(reinterpret_cast<const char*>(packed->pcData), packed->mWidth);
    };
    Mapping mapping = v_from_bottom;
    if (aiUVTransform uv_transform;
        material.Get(AI_MATKEY_UVTRANSFORM(type, 0), uv_transform) == aiReturn_SUCCESS) {
      mapping.bitmap_from_uv *= glm::mat3(uv_transform.mScaling.x, 0, 0, 0, uv_transform.mScaling.y, 0,
                                          uv_transform.mTranslation.x, uv_transform.mTranslation.y, 1);
    }
    return builder.add_mapping(file.C_Str(), fetch, mapping, alpha_from);
  };
  Paint paint;
  const auto texture = texture_name(material, aiTextureType_DIFFUSE);
  if (texture) paint.mapping = mapping_of(*texture, aiTextureType_DIFFUSE, AlphaFrom::alpha);
  if (!paint.mapping) paint.color = stated_color(material);
  if (texture && paint.color == glm::vec3(0)) paint.color.reset();  // black with a texture means "no colour"
  if (const auto opacity_map = texture_name(material, aiTextureType_OPACITY)) {
    paint.visibility.alpha_cutoff = default_alpha_cutoff;
    paint.visibility.mapping = opacity_map == texture ? paint.mapping
                                                      : mapping_of(*opacity_map, aiTextureType_OPACITY,
                                                                   AlphaFrom::alpha_or_brightness);
  }
  return paint;
}

using BonePoses = std::map<std::string_view, const NodePose*>;

void pose_by_bones(Piece& piece, const aiMesh& mesh, const BonePoses& bones, const NodePose& mesh_node) {
  std::vector<JointBlend> blends(piece.positions.size());
  for (const aiBone* bone : std::span(mesh.mBones, mesh.mNumBones)) {
    const auto found = bones.find(bone->mName.C_Str());
    if (found == bones.end()) continue;
    const glm::dmat4 joint =
        found->second->scene_from_node * matrix_of(bone->mOffsetMatrix) * mesh_node.node_from_mesh;
    for (const aiVertexWeight& weight : std::span(bone->mWeights, bone->mNumWeights))
      blends[checked_index(weight.mVertexId, blends.size())].add(joint, weight.mWeight);
  }
  pose(piece, blends, mesh_node.scene_from_mesh());
}

// Assimp uses floats, which are not precise enough for geographic coordinates.
void warn_of_lost_precision(const Piece& piece, const glm::dmat4& transform, ModelBuilder& builder) {
  double farthest = glm::length(glm::dvec3(transform[3]));
  for (const glm::dvec3& position : piece.positions) farthest = std::max(farthest, glm::length(position));
  constexpr double max_precise_coordinate = 1e5;  // here a float's rounding error reaches 0.004
  if (farthest > max_precise_coordinate) {
    builder.note(
        "this format is read in floats, which round coordinates this large by 0.004 or more; OBJ, PLY and "
        "glTF keep their precision");
  }
}

std::optional<glm::dvec3> stated_up(const aiScene& scene) {
  std::int32_t axis = -1;
  std::int32_t sign = 1;
  if (scene.mMetaData == nullptr || !scene.mMetaData->Get("UpAxis", axis) || axis < 0 || axis > 2)
    return std::nullopt;
  scene.mMetaData->Get("UpAxisSign", sign);
  return glm::dmat3(sign < 0 ? -1 : 1)[axis];
}

}  // namespace

void add_assimp_scene(const aiScene& scene, const AssimpFormat& format, const ModelSource& source,
                      ModelBuilder& builder) {
  if (const auto up = stated_up(scene)) builder.set_up(*up);
  const std::vector<NodePose> poses = node_poses(scene, format.converts_in_root);
  BonePoses bones;
  for (const NodePose& placed : poses) bones.try_emplace(placed.node->mName.C_Str(), &placed);

  for (const NodePose& placed : poses) {
    if (placed.node->mNumMeshes == 0) continue;
    const std::uint32_t part = builder.add_part(placed.node->mName.C_Str());
    for (const unsigned index : std::span(placed.node->mMeshes, placed.node->mNumMeshes)) {
      const aiMesh& mesh = *scene.mMeshes[checked_index(index, scene.mNumMeshes)];
      Piece piece = piece_of(mesh);
      warn_of_lost_precision(piece, placed.scene_from_mesh(), builder);
      if (mesh.mNumAnimMeshes > 0)
        builder.note("its blend shapes are not applied: it is shown in its base shape");
      if (mesh.HasBones()) pose_by_bones(piece, mesh, bones, placed);
      piece.weld();
      Paint paint;
      if (mesh.mMaterialIndex < scene.mNumMaterials)
        paint = paint_of(scene, *scene.mMaterials[mesh.mMaterialIndex], source, builder);
      builder.add(piece, part, paint, mesh.HasBones() ? glm::dmat4(1) : placed.scene_from_mesh());
    }
  }
}

}  // namespace pickray
