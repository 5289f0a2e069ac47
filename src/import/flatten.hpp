// From Assimp's tree of nodes and meshes to one checked list of triangles.
#pragma once

#include "geometry/surface.hpp"

struct aiScene;

namespace pickray {

struct FlatModel {
  TriangleList list;
  std::size_t points_and_lines = 0;
};

// Both throw FileError with the cause.
void check_indices(const aiScene& scene);
FlatModel flatten(const aiScene& scene, bool ignore_root_transform);

}  // namespace pickray
