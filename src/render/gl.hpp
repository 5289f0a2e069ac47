// OpenGL objects that delete themselves. They need a current context for as long as they live.
#pragma once

#include <glad/gl.h>

#include <glm/glm.hpp>
#include <stdexcept>
#include <string>
#include <utility>

namespace pickray {

class GraphicsError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// Describes the OpenGL errors since the last call. Returns an empty string if there were none.
std::string take_gl_errors();

bool has_clip_control();

// WebGL 2 cannot read a depth buffer back, and its shaders need a different #version line.
inline constexpr bool is_webgl = PICKRAY_WEBGL == 1;
inline constexpr const char* glsl_version = is_webgl ? "#version 300 es" : "#version 330 core";

template <auto* Generate, auto* Delete>
class GlHandle {
 public:
  GlHandle() { (*Generate)(1, &id_); }
  ~GlHandle() { (*Delete)(1, &id_); }
  GlHandle(const GlHandle&) = delete;
  GlHandle& operator=(const GlHandle&) = delete;

  GLuint id() const { return id_; }

 private:
  GLuint id_ = 0;
};

using Buffer = GlHandle<&glGenBuffers, &glDeleteBuffers>;
using VertexArray = GlHandle<&glGenVertexArrays, &glDeleteVertexArrays>;
using Framebuffer = GlHandle<&glGenFramebuffers, &glDeleteFramebuffers>;
using Renderbuffer = GlHandle<&glGenRenderbuffers, &glDeleteRenderbuffers>;

struct TextureFormat {
  GLint internal;
  GLenum layout, type;
  GLint filter;
};
inline constexpr TextureFormat color_format{GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE, GL_LINEAR};
inline constexpr TextureFormat depth_format{GL_DEPTH_COMPONENT32F, GL_DEPTH_COMPONENT, GL_FLOAT, GL_NEAREST};
inline constexpr TextureFormat one_integer_format{GL_R32UI, GL_RED_INTEGER, GL_UNSIGNED_INT, GL_NEAREST};
inline constexpr TextureFormat two_integer_format{GL_RG32UI, GL_RG_INTEGER, GL_UNSIGNED_INT, GL_NEAREST};

class Texture {
 public:
  explicit Texture(TextureFormat format) : format_(format) {}

  // If `pixels` is null and the size has not changed, this does nothing.
  void resize(glm::ivec2 size, const void* pixels = nullptr);
  void bind(GLenum unit) const;
  void attach(GLenum attachment) const;
  glm::ivec2 size() const { return size_; }
  GLuint id() const { return handle_.id(); }

 private:
  GlHandle<&glGenTextures, &glDeleteTextures> handle_;
  TextureFormat format_;
  glm::ivec2 size_{0};
};

// A colour texture that can be drawn into.
struct ColorTarget {
  Texture texture{color_format};
  Framebuffer framebuffer;

  void begin(glm::ivec2 size);
};

// Describes one attribute of the bound vertex buffer.
void set_attribute(GLuint index, GLint floats, std::size_t stride, std::size_t offset);

}  // namespace pickray
