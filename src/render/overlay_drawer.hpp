#pragma once

#include "render/overlay.hpp"
#include "render/program.hpp"

namespace pickray {

class OverlayDrawer {
 public:
  OverlayDrawer();

  // Into the current viewport, whose corner is given.
  void draw(const Overlay& overlay, glm::ivec2 corner, const Texture& depth, bool reversed_z,
            const Texture& picture);

 private:
  Program program_;
  VertexArray layout_;
  Buffer buffer_;
};

}  // namespace pickray
