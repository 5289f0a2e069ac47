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
// For the nearest mesh that is hit, or else for one whose box the ray passes through.
std::optional<MeshWork> mesh_work(const Trace& trace);
// The object must be a mesh, and the trace must have a ray.
MeshWork mesh_work_on(std::size_t object, const Trace& trace);

}  // namespace pickray
