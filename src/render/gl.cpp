#include "render/gl.hpp"

#include <fmt/format.h>

namespace pickray {

std::string take_gl_errors() {
  std::string errors;
  constexpr int max_errors = 8;  // a lost context would report its error forever
  for (int i = 0; i < max_errors; ++i) {
    const GLenum error = glGetError();
    if (error == GL_NO_ERROR) break;
    errors += error == GL_OUT_OF_MEMORY ? " out of memory" : fmt::format(" 0x{:04X}", error);
  }
  return errors.empty() ? errors : "OpenGL error" + errors;
}

bool has_clip_control() {
  return GLAD_GL_ARB_clip_control != 0;
}

void Texture::resize(glm::ivec2 size, const void* pixels) {
  if (size == size_ && pixels == nullptr) return;
  size_ = size;
  bind(0);
  glTexImage2D(GL_TEXTURE_2D, 0, format_.internal, size.x, size.y, 0, format_.layout, format_.type, pixels);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, format_.filter);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, format_.filter);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
}

void Texture::bind(GLenum unit) const {
  glActiveTexture(GL_TEXTURE0 + unit);
  glBindTexture(GL_TEXTURE_2D, handle_.id());
}

void Texture::attach(GLenum attachment) const {
  glFramebufferTexture2D(GL_FRAMEBUFFER, attachment, GL_TEXTURE_2D, handle_.id(), 0);
}

void ColorTarget::begin(glm::ivec2 size) {
  glBindFramebuffer(GL_FRAMEBUFFER, framebuffer.id());
  texture.resize(size);
  texture.attach(GL_COLOR_ATTACHMENT0);
  glViewport(0, 0, size.x, size.y);
}

void set_attribute(GLuint index, GLint floats, std::size_t stride, std::size_t offset) {
  glEnableVertexAttribArray(index);
  const auto* pointer =
      reinterpret_cast<void*>(offset);  // NOLINT(performance-no-int-to-ptr): as OpenGL wants
  glVertexAttribPointer(index, floats, GL_FLOAT, GL_FALSE, static_cast<GLsizei>(stride), pointer);
}

}  // namespace pickray
