// A cache of each surface's GPU buffers and textures. They are uploaded when the surface is first drawn, and
// freed after it is destroyed.
#pragma once

#include <map>
#include <memory>

#include "geometry/terrain.hpp"
#include "render/triangle_buffers.hpp"

namespace pickray {

class SurfaceStore {
 public:
  using Shared = std::shared_ptr<const Surface>;

  // Call before each render pass.
  void drop_unused();

  const TriangleBuffers& triangles(const Shared& surface, Detail detail, bool draft);
  const TriangleBuffers& patch(const Shared& terrain, const TerrainPatch& patch);
  // Returns the mapping's texture, with its wrap modes set. This changes what is bound to texture unit 0.
  const Texture& bitmap(const Shared& surface, const Mapping& mapping);

 private:
  struct CachedPatch {
    std::optional<TriangleBuffers> buffers;
    std::uint64_t last_used_pass = 0;
  };
  struct CachedSurface {
    std::weak_ptr<const Surface> owner;
    // Keyed by list and triangle limit.
    std::map<std::pair<const TriangleList*, std::size_t>, TriangleBuffers> lists;
    std::map<std::array<unsigned, 3>, CachedPatch> patches;
    std::map<std::uint32_t, Texture> bitmaps;
  };
  CachedSurface& cache_for(const Shared& surface);

  std::map<const Surface*, CachedSurface> cache_;
  std::uint64_t pass_count_ = 0;
};

}  // namespace pickray
