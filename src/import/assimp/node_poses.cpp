#include "import/assimp/node_poses.hpp"

#include <glm/gtc/matrix_transform.hpp>
#include <glm/gtc/type_ptr.hpp>
#include <optional>
#include <string_view>

namespace pickray {
namespace {

enum FbxInheritance : int { scale_along_own_axes = 0, as_matrices = 1, without_parents_scale = 2 };

// Assimp inserts a helper node above the real one for each factor of an FBX transform. This returns the
// factor's name, such as "PreRotation", or an empty string for a real node.
std::string_view fbx_factor(const aiNode& node) {
  constexpr std::string_view mark = "_$AssimpFbx$_";
  const std::string_view name = node.mName.C_Str();
  const std::size_t at = name.rfind(mark);
  return at == std::string_view::npos ? "" : name.substr(at + mark.size());
}

template <typename T>
T property_of(const aiNode& node, const char* key, T fallback) {
  if (node.mMetaData != nullptr) node.mMetaData->Get(std::string(key), fallback);
  return fallback;
}

// A node's transform, with its own scale kept separate, because a child may choose not to inherit that scale.
struct Inherited {
  glm::dmat4 unscaled{1};
  glm::dvec3 scale{1};
  glm::dvec3 scale_from_above{1};  // the factor of `scale` that came from its ancestors

  glm::dmat4 whole() const { return glm::scale(unscaled, scale); }
};

Inherited inherit(const Inherited& parent, const glm::dmat4& local, int rule) {
  glm::dvec3 scale{glm::length(local[0]), glm::length(local[1]), glm::length(local[2])};
  scale = glm::mix(scale, glm::dvec3(1), glm::equal(scale, glm::dvec3(0)));
  glm::dmat4 unscaled = glm::scale(local, 1.0 / scale);
  if (rule == as_matrices) return {parent.whole() * unscaled, scale};
  unscaled[3] *= glm::dvec4(parent.scale, 1);
  const glm::dvec3 inherited_scale = rule == without_parents_scale ? parent.scale_from_above : parent.scale;
  return {parent.unscaled * unscaled, scale * inherited_scale, inherited_scale};
}

struct Factors {
  const aiNode* real;
  glm::dmat4 local{1}, geometric{1};
};

Factors factors_from(const aiNode* first) {
  Factors factors{first};
  while (!fbx_factor(*factors.real).empty() && factors.real->mNumChildren == 1)
    factors.real = factors.real->mChildren[0];
  const bool rotation_is_active = property_of(*factors.real, "RotationActive", true);
  for (const aiNode* node = first;; node = node->mChildren[0]) {
    const std::string_view kind = fbx_factor(*node);
    if (!kind.starts_with("Geometric")) {
      if (rotation_is_active || (kind != "PreRotation" && kind != "PostRotation"))
        factors.local *= matrix_of(node->mTransformation);
    } else if (!kind.ends_with("Inverse")) {
      factors.geometric *= matrix_of(node->mTransformation);
    }
    if (node == factors.real) return factors;
  }
}

}  // namespace

glm::dmat4 matrix_of(const aiMatrix4x4& matrix) {
  return glm::transpose(glm::dmat4(glm::make_mat4(&matrix.a1)));
}

std::vector<NodePose> node_poses(const aiScene& scene, bool ignore_root) {
  std::vector<NodePose> poses;
  std::vector<std::pair<const aiNode*, Inherited>> pending;
  if (scene.mRootNode != nullptr) pending.emplace_back(scene.mRootNode, Inherited());
  while (!pending.empty()) {
    const auto [first, parent] = pending.back();
    pending.pop_back();
    const Factors factors = first == scene.mRootNode && ignore_root ? Factors{first} : factors_from(first);
    const aiNode& node = *factors.real;
    const int rule = property_of<std::int32_t>(node, "InheritType", as_matrices);
    const Inherited own =
        fbx_factor(node).ends_with("Inverse") ? parent : inherit(parent, factors.local, rule);
    poses.push_back({&node, own.whole(), factors.geometric});
    for (unsigned i = node.mNumChildren; i-- > 0;) pending.emplace_back(node.mChildren[i], own);
  }
  return poses;
}

}  // namespace pickray
