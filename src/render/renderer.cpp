#include "render/renderer.hpp"

namespace pickray {

void Renderer::draw(const FrameDrawing& frame, GLuint target) {
  if (frame.camera) camera_.update(frame.camera->look.shot, frame.camera->look.dressing);
  if (frame.observer) observer_.update(frame.observer->look.shot, frame.observer->look.dressing);
  if (frame.image_plane) image_plane_.update(frame.image_plane->shot, frame.image_plane->dressing);

  glBindFramebuffer(GL_FRAMEBUFFER, target);
  glClearColor(frame.backdrop.r, frame.backdrop.g, frame.backdrop.b, 1);
  glClear(GL_COLOR_BUFFER_BIT);
  const Texture& live_picture = (frame.image_plane ? image_plane_ : camera_).picture().texture;
  const auto show = [&](const ViewDrawing& drawing, const ViewRenderer& view) {
    const auto [x, y, width, height] = drawing.viewport;
    glViewport(x, y, width, height);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, view.picture().framebuffer.id());
    glBlitFramebuffer(0, 0, width, height, x, y, x + width, y + height, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    overlays_.draw(drawing.overlay, {x, y}, view.depth(), drawing.look.shot.reversed_z, live_picture);
  };
  if (frame.observer) show(*frame.observer, observer_);
  if (frame.camera) show(*frame.camera, camera_);
  glActiveTexture(GL_TEXTURE0);
}

}  // namespace pickray
