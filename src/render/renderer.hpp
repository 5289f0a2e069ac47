// Puts the views on the screen.
#pragma once

#include "render/drawing.hpp"
#include "render/overlay_drawer.hpp"
#include "render/pacer.hpp"
#include "render/view_renderer.hpp"

namespace pickray {

class Renderer {
 public:
  // Into a framebuffer, which it leaves bound; 0 is the window's. `seconds` have passed since
  // the frame before, which shows whether full pictures are too slow for things that move.
  void draw(const FrameDrawing& frame, GLuint target, double seconds);
  bool owes_full_picture() const { return pacer_.owes_full_picture(); }
  // The texture that draw() will fill with the camera view's picture, or else with the image plane's.
  GLuint live_picture(bool of_camera_view) const {
    return (of_camera_view ? camera_ : image_plane_).picture().texture.id();
  }
  DepthProbe& probe() { return probe_; }

 private:
  Pacer pacer_;
  RenderTools tools_;
  OverlayDrawer overlays_;
  ViewRenderer camera_{tools_};
  ViewRenderer observer_{tools_};
  ViewRenderer image_plane_{tools_};
  DepthProbe probe_{tools_.objects};
};

}  // namespace pickray
