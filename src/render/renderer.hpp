// Puts the views on the screen.
#pragma once

#include "picking/camera.hpp"
#include "render/overlay.hpp"
#include "render/view_renderer.hpp"

namespace pickray {

struct Look {
  Shot shot;
  Dressing dressing;
};

struct ViewDrawing {
  Look look;
  Viewport viewport;  // as given to glViewport
  Overlay overlay;
};

struct FrameDrawing {
  glm::vec3 backdrop{0};
  std::optional<ViewDrawing> camera;
  std::optional<ViewDrawing> observer;
  // What the ray's camera sees, if the camera view does not show just that.
  std::optional<Look> image_plane;
};

class Renderer {
 public:
  void draw(const FrameDrawing& frame);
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
