// Puts the views on the screen.
#pragma once

#include "render/drawing.hpp"
#include "render/overlay_drawer.hpp"
#include "render/view_renderer.hpp"

namespace pickray {

class Renderer {
 public:
  // Into a framebuffer, which it leaves bound; 0 is the window's.
  void draw(const FrameDrawing& frame, GLuint target);
  // The texture that draw() will fill with the camera view's picture, or else with the image plane's.
  GLuint live_picture(bool of_camera_view) const {
    return (of_camera_view ? camera_ : image_plane_).picture().texture.id();
  }
  DepthProbe& probe() { return probe_; }

 private:
  RenderTools tools_;
  OverlayDrawer overlays_;
  ViewRenderer camera_{tools_};
  ViewRenderer observer_{tools_};
  ViewRenderer image_plane_{tools_};
  DepthProbe probe_{tools_.objects};
};

}  // namespace pickray
