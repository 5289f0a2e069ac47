#include "render/program.hpp"

#include <array>
#include <vector>

namespace pickray {
namespace {

std::string info_log(auto get_log, GLuint object) {
  std::array<char, 2048> text{};
  get_log(object, text.size(), nullptr, text.data());
  return text.data();
}

}  // namespace

Program::Program(std::string_view vertex_source, std::string_view fragment_source) : id_(glCreateProgram()) {
  std::vector<GLuint> shaders;
  const auto attach = [&](GLenum stage, std::string_view source) {
    const std::string text = std::string(glsl_version).append("\n").append(source);
    const char* pointer = text.c_str();
    const GLuint shader = glCreateShader(stage);
    glShaderSource(shader, 1, &pointer, nullptr);
    glCompileShader(shader);
    shaders.push_back(shader);
    glAttachShader(id_, shader);
  };
  attach(GL_VERTEX_SHADER, vertex_source);
  attach(GL_FRAGMENT_SHADER, fragment_source);
  glLinkProgram(id_);

  GLint linked = 0;
  glGetProgramiv(id_, GL_LINK_STATUS, &linked);
  // Read the logs only after a failure, because each query makes a browser wait for the GPU.
  std::string log;
  for (const GLuint shader : shaders) {
    if (linked == 0) log += info_log(glGetShaderInfoLog, shader);
    glDeleteShader(shader);  // only now, since WebGL gives no log for a deleted shader
  }
  if (linked != 0) return;
  log += info_log(glGetProgramInfoLog, id_);
  glDeleteProgram(id_);
  throw GraphicsError("the graphics driver refused a shader: " + log);
}

void Program::set(const char* name, const glm::dmat4& value) {
  const glm::mat4 floats(value);
  glUniformMatrix4fv(location(name), 1, GL_FALSE, &floats[0].x);
}

void Program::set(const char* name, const Texture& texture, int unit) {
  texture.bind(static_cast<GLenum>(unit));
  set(name, unit);
}

GLint Program::location(const char* name) {
  const auto [entry, added] = locations_.try_emplace(name);
  if (added) entry->second = glGetUniformLocation(id_, name);
  return entry->second;
}

Program& ProgramVariants::with(const Defines& defines) {
  if (const auto found = programs_.find(defines); found != programs_.end()) return found->second;
  std::string lines;
  for (const auto& [name, value] : defines)
    lines.append("#define ").append(name).append(" ").append(std::to_string(value)).append("\n");
  return programs_.try_emplace(defines, lines + vertex_source_, lines + fragment_source_).first->second;
}

}  // namespace pickray
