// Computes the transform from each of Assimp's nodes to the scene.
#pragma once

#include <assimp/scene.h>

#include <glm/glm.hpp>
#include <vector>

namespace pickray {

struct NodePose {
  const aiNode* node;
  glm::dmat4 scene_from_node;
  glm::dmat4 node_from_mesh;  // FBX can move a node's meshes without moving its children

  glm::dmat4 scene_from_mesh() const { return scene_from_node * node_from_mesh; }
};

glm::dmat4 matrix_of(const aiMatrix4x4& matrix);

// Returns the nodes in the file's order. It applies FBX's rules for rotation and for inheriting scale, which
// Assimp ignores.
std::vector<NodePose> node_poses(const aiScene& scene, bool ignore_root);

}  // namespace pickray
