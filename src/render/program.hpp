// Compiles and links GLSL shaders, and sets their uniforms.
#pragma once

#include <map>
#include <string_view>
#include <vector>

#include "render/gl.hpp"

namespace pickray {

// A linked shader program. Setting a uniform needs use() first.
class Program {
 public:
  // The sources must have no #version line. This adds the right one for OpenGL or WebGL.
  Program(std::string_view vertex_source, std::string_view fragment_source);
  ~Program() { glDeleteProgram(id_); }
  Program(const Program&) = delete;
  Program& operator=(const Program&) = delete;

  void use() const { glUseProgram(id_); }

  void set(const char* name, int value) { glUniform1i(location(name), value); }
  void set(const char* name, double value) { glUniform1f(location(name), static_cast<float>(value)); }
  void set(const char* name, glm::vec2 value) { glUniform2fv(location(name), 1, &value.x); }
  void set(const char* name, glm::vec3 value) { glUniform3fv(location(name), 1, &value.x); }
  void set(const char* name, glm::vec4 value) { glUniform4fv(location(name), 1, &value.x); }
  void set(const char* name, const glm::dmat4& value);
  void set(const char* name, const Texture& texture, int unit);

 private:
  GLint location(const char* name);

  GLuint id_;
  std::map<std::string_view, GLint> locations_;
};

// One pair of shaders, compiled once for each set of #defines, when that set is first needed. Software OpenGL
// runs both branches of an `if`, so it is faster to remove unused code with the preprocessor.
class ProgramVariants {
 public:
  ProgramVariants(std::string_view vertex_source, std::string_view fragment_source)
      : vertex_source_(vertex_source), fragment_source_(fragment_source) {}

  using Defines = std::vector<std::pair<std::string_view, int>>;
  Program& with(const Defines& defines);

 private:
  std::string vertex_source_, fragment_source_;
  std::map<Defines, Program> programs_;
};

}  // namespace pickray
