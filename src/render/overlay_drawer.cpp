#include "render/overlay_drawer.hpp"

#include "files/assets.hpp"

namespace pickray {

OverlayDrawer::OverlayDrawer() : program_(asset("shaders/overlay.vert"), asset("shaders/overlay.frag")) {
  glBindVertexArray(layout_.id());
  glBindBuffer(GL_ARRAY_BUFFER, buffer_.id());
  for (GLuint i = 0; i < 3; ++i) set_attribute(i, 4, sizeof(Overlay::Vertex), i * sizeof(glm::vec4));
}

void OverlayDrawer::draw(const Overlay& overlay, const Viewport& viewport, const Texture& depth,
                         bool reversed_z, const Texture& picture) {
  program_.use();
  program_.set("depths", depth, 0);
  program_.set("picture", picture, 1);
  program_.set("corner", glm::vec2(viewport.x, viewport.y));
  program_.set("size", glm::vec2(viewport.width, viewport.height));
  program_.set("depth_sign", reversed_z ? -1.0 : 1.0);
  glBindVertexArray(layout_.id());
  glBindBuffer(GL_ARRAY_BUFFER, buffer_.id());
  glEnable(GL_BLEND);
  glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ZERO, GL_ONE);
  for (const auto* vertices : {&overlay.picture_vertices(), &overlay.vertices()}) {
    if (vertices->empty()) continue;
    program_.set("textured", vertices == &overlay.picture_vertices() ? 1 : 0);
    glBufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(vertices->size() * sizeof(Overlay::Vertex)),
                 vertices->data(), GL_STREAM_DRAW);
    glDrawArrays(GL_TRIANGLES, 0, static_cast<GLsizei>(vertices->size()));
  }
  glDisable(GL_BLEND);
}

}  // namespace pickray
