#include "render/renderer.hpp"

namespace pickray {

void Renderer::draw(const FrameDrawing& frame, GLuint target, double seconds) {
  std::vector<std::pair<ViewRenderer*, const SceneView*>> views;
  if (frame.camera) views.emplace_back(&camera_, &frame.camera->scene_view);
  if (frame.observer) views.emplace_back(&observer_, &frame.observer->scene_view);
  if (frame.image_plane) views.emplace_back(&image_plane_, &*frame.image_plane);
  const bool changed =
      std::ranges::any_of(views, [](auto view) { return !view.first->shows(view.second->shot); });
  const bool draft = pacer_.wants_draft(seconds, changed);
  for (const auto& [view, scene_view] : views) view->update(*scene_view, draft);

  glBindFramebuffer(GL_FRAMEBUFFER, target);
  glClearColor(frame.backdrop.r, frame.backdrop.g, frame.backdrop.b, 1);
  glClear(GL_COLOR_BUFFER_BIT);
  const Texture& live_texture = (frame.image_plane ? image_plane_ : camera_).picture().texture;
  const auto show = [&](const ViewDrawing& drawing, const ViewRenderer& view) {
    const auto [x, y, width, height] = drawing.viewport;
    glViewport(x, y, width, height);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, view.picture().framebuffer.id());
    const glm::ivec2 drawn = view.picture().texture.size();
    glBlitFramebuffer(0, 0, drawn.x, drawn.y, x, y, x + width, y + height, GL_COLOR_BUFFER_BIT,
                      drawn == glm::ivec2(width, height) ? GL_NEAREST : GL_LINEAR);
    overlays_.draw(drawing.overlay, drawing.viewport, view.depth(), drawing.scene_view.shot.reversed_z,
                   live_texture);
  };
  if (frame.observer) show(*frame.observer, observer_);
  if (frame.camera) show(*frame.camera, camera_);
  glActiveTexture(GL_TEXTURE0);
}

}  // namespace pickray
