#include "import/flatten.hpp"

#include <assimp/scene.h>
#include <fmt/format.h>

#include <bit>
#include <glm/gtc/type_ptr.hpp>
#include <span>

#include "import/model_file.hpp"

namespace pickray {
namespace {

// Beyond this, areas overflow a float while the BVH is built.
constexpr double largest_coordinate = 1e15;

// OBJ and STL arrive with three vertices a triangle. Sharing them makes drawing several times cheaper.
void weld(TriangleList& list) {
  constexpr std::uint32_t unused = ~0U;
  std::vector<std::uint32_t> slots(std::bit_ceil(2 * list.positions.size()), unused);
  std::vector<glm::vec3> kept;
  for (glm::uvec3& triangle : list.triangles) {
    for (int corner = 0; corner < 3; ++corner) {
      const glm::vec3 position = list.positions[triangle[corner]];
      std::uint64_t hash = 0;
      for (int i = 0; i < 3; ++i)
        hash = (hash ^ std::bit_cast<std::uint32_t>(position[i])) * 0x9E3779B97F4A7C15U;
      std::size_t slot = static_cast<std::uint32_t>(hash >> 32U) & (slots.size() - 1);
      while (slots[slot] != unused && kept[slots[slot]] != position) slot = (slot + 1) & (slots.size() - 1);
      if (slots[slot] == unused) {
        slots[slot] = static_cast<std::uint32_t>(kept.size());
        kept.push_back(position);
      }
      triangle[corner] = slots[slot];
    }
  }
  list.positions = std::move(kept);
}

void append_mesh(const aiMesh& mesh, const glm::dmat4& transform, FlatModel& model) {
  TriangleList& list = model.list;
  const auto first = static_cast<unsigned>(list.positions.size());
  for (unsigned i = 0; i < mesh.mNumVertices; ++i) {
    const aiVector3D& v = mesh.mVertices[i];
    const glm::dvec3 p(transform * glm::dvec4(v.x, v.y, v.z, 1));
    if (!glm::all(glm::lessThanEqual(glm::abs(p), glm::dvec3(largest_coordinate)))) {
      throw FileError(fmt::format("vertex {}: it is NaN, infinite or beyond ±{:g}", i, largest_coordinate));
    }
    list.positions.emplace_back(p);
  }
  for (const aiFace& face : std::span(mesh.mFaces, mesh.mNumFaces)) {
    if (face.mNumIndices != 3) {
      ++model.points_and_lines;
    } else if (list.triangles.size() == max_model_triangles) {
      throw FileError(fmt::format("it has more than the limit of {} triangles", max_model_triangles));
    } else {
      list.triangles.push_back(first + glm::make_vec3(face.mIndices));
    }
  }
}

}  // namespace

void check_indices(const aiScene& scene) {
  for (const aiMesh* mesh : std::span(scene.mMeshes, scene.mNumMeshes)) {
    for (unsigned i = 0; i < mesh->mNumFaces; ++i) {
      for (const unsigned index : std::span(mesh->mFaces[i].mIndices, mesh->mFaces[i].mNumIndices)) {
        if (index < mesh->mNumVertices) continue;
        throw FileError(fmt::format("face {}: vertex index {} is out of range: there are {} vertices", i,
                                    static_cast<int>(index), mesh->mNumVertices));
      }
    }
  }
}

FlatModel flatten(const aiScene& scene, bool ignore_root_transform) {
  FlatModel model;
  std::vector<std::pair<const aiNode*, glm::dmat4>> pending;
  if (scene.mRootNode != nullptr) pending.emplace_back(scene.mRootNode, 1);
  while (!pending.empty()) {
    auto [node, transform] = pending.back();
    pending.pop_back();
    if (node != scene.mRootNode || !ignore_root_transform) {
      transform *= glm::transpose(glm::dmat4(glm::make_mat4(&node->mTransformation.a1)));
    }
    for (const unsigned mesh : std::span(node->mMeshes, node->mNumMeshes)) {
      append_mesh(*scene.mMeshes[mesh], transform, model);
    }
    // Backwards, so that triangles keep the file's order.
    for (unsigned i = node->mNumChildren; i-- > 0;) pending.emplace_back(node->mChildren[i], transform);
  }
  if (model.list.triangles.empty()) {
    throw FileError(model.list.positions.empty() ? "it has no triangles"
                                                 : "it has no triangles, only points or lines");
  }
  weld(model.list);
  return model;
}

}  // namespace pickray
