// Renders the depth, object id and normal at each pixel's centre.
// This pass is not multisampled: resolving depth would pick one of the samples, and none is at the centre.
#pragma once

#include "render/depth_copy.hpp"
#include "render/object_drawer.hpp"
#include "scene/trace.hpp"

namespace pickray {

class SurfacePass {
 public:
  // Draws only if the shot has changed. If `colors` is not null, the same pass also writes the shaded image
  // to it.
  void update(ObjectDrawer& drawer, const Shot& shot, Texture* colors = nullptr);

  // Rows count from the bottom.
  PixelSample read(glm::ivec2 pixel) const;
  std::vector<float> read_depths(glm::ivec2 corner, glm::ivec2 size) const;

  const Texture& ids() const { return ids_; }
  const Texture& depth() const { return depth_; }

 private:
  Shot shot_;
  Texture ids_{two_integer_format};
  Texture depth_{depth_format};
  Framebuffer framebuffer_;
  mutable std::optional<DepthCopy> copy_;
};

// The depth buffer of a query's camera, at the size of its viewport.
class DepthProbe {
 public:
  explicit DepthProbe(ObjectDrawer& drawer) : drawer_(&drawer) {}

  // The scene is drawn when a pixel is first read. The reader must not outlive the probe.
  PixelReader reader(const Query& query, bool emulate_clip_control);

  struct Costs {
    double one_pixel, whole_buffer;  // microseconds
    glm::ivec2 size;
  };
  Costs measure(const Query& query, bool emulate_clip_control);

 private:
  ObjectDrawer* drawer_;
  SurfacePass pass_;
};

}  // namespace pickray
