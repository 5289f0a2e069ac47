// What has been sent to the GPU for each surface. It is made when first drawn, and goes with the surface.
#pragma once

#include <map>
#include <memory>

#include "geometry/terrain.hpp"
#include "render/triangle_buffers.hpp"

namespace pickray {

class SurfaceStore {
 public:
  using Shared = std::shared_ptr<const Surface>;

  // Call before each picture.
  void drop_unused();

  const TriangleBuffers& triangles(const Shared& surface, Detail detail, bool draft);
  const TriangleBuffers& patch(const Shared& terrain, const TerrainPatch& patch);
  // The mapping's bitmap, set to repeat as the mapping says. This changes what is bound to unit 0.
  const Texture& bitmap(const Shared& surface, const Mapping& mapping);

 private:
  struct HeldPatch {
    std::optional<TriangleBuffers> buffers;
    std::uint64_t last_picture = 0;
  };
  struct Held {
    std::weak_ptr<const Surface> owner;
    std::map<std::pair<const TriangleList*, std::size_t>, TriangleBuffers> lists;  // by the most triangles
    std::map<std::array<unsigned, 3>, HeldPatch> patches;
    std::map<std::uint32_t, Texture> bitmaps;
  };
  Held& held_for(const Shared& surface);

  std::map<const Surface*, Held> held_;
  std::uint64_t pictures_ = 0;
};

}  // namespace pickray
