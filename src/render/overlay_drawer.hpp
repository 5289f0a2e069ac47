#pragma once

#include "picking/camera.hpp"
#include "render/overlay.hpp"
#include "render/program.hpp"

namespace pickray {

class OverlayDrawer {
 public:
  OverlayDrawer();

  // Into the current viewport, whose corner is given.
  void draw(const Overlay& overlay, const Viewport& viewport, const Texture& depth, bool reversed_z,
            const Texture& picture);

 private:
  Program program_;
  VertexArray layout_;
  Buffer buffer_;
};

}  // namespace pickray
