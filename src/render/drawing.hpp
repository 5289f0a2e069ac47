// Everything that the renderer draws in one frame, as plain values.
#pragma once

#include "render/overlay.hpp"
#include "render/shot.hpp"

namespace pickray {

struct SceneView {
  Shot shot;
  Highlights highlights;
};

struct ViewDrawing {
  SceneView scene_view;
  Viewport viewport;  // as given to glViewport
  Overlay overlay;
};

struct FrameDrawing {
  glm::vec3 backdrop{0};
  std::optional<ViewDrawing> camera;
  std::optional<ViewDrawing> observer;
  // What the ray's camera sees. It is set only if the camera view shows something different.
  std::optional<SceneView> image_plane;
};

}  // namespace pickray
