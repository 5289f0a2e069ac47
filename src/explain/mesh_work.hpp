#pragma once

#include "geometry/mesh.hpp"
#include "scene/trace.hpp"

namespace pickray {

// The mesh that the ray is tested against first, with the work that it took.
struct MeshWork {
  std::size_t object;
  std::size_t triangles;
  BvhVisit visit;
};
std::optional<MeshWork> mesh_work(const Trace& trace);

}  // namespace pickray
