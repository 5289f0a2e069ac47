// Draws an Overlay with OpenGL.
#pragma once

#include "picking/camera.hpp"
#include "render/overlay.hpp"
#include "render/program.hpp"

namespace pickray {

class OverlayDrawer {
 public:
  OverlayDrawer();

  // Draws into the current OpenGL viewport, which must equal `viewport`.
  void draw(const Overlay& overlay, const Viewport& viewport, const Texture& depth, bool reversed_z,
            const Texture& picture);

 private:
  Program program_;
  VertexArray layout_;
  Buffer buffer_;
};

}  // namespace pickray
