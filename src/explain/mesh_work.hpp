#pragma once

#include "geometry/mesh.hpp"
#include "scene/trace.hpp"

namespace pickray {

// The BVH boxes and triangles that the ray was tested against, for one mesh.
struct MeshWork {
  std::size_t object;
  std::size_t triangles;
  BvhVisit visit;
};
std::optional<MeshWork> mesh_work(const Trace& trace);

}  // namespace pickray
