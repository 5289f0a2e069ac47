// Draws the camera view and the observer view on the screen.
#pragma once

#include "render/drawing.hpp"
#include "render/overlay_drawer.hpp"
#include "render/pacer.hpp"
#include "render/view_renderer.hpp"

namespace pickray {

class Renderer {
 public:
  // Draws into the framebuffer `target` (0 is the window), and leaves it bound. `seconds` is the time since
  // the previous frame, which shows whether full quality is too slow for a moving scene.
  void draw(const FrameDrawing& frame, GLuint target, double seconds);
  bool needs_full_frame() const { return pacer_.needs_full_frame(); }
  // The texture that draw() will fill with the camera view's image, or with the image plane's.
  GLuint live_texture(bool of_camera_view) const {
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
