// For GLFW, OpenGL and GLM. Include it after your OpenGL loader.
// In the frame of a click, just after you draw the scene, write:
//
//   print_ray_report(window, "view", "projection");  // your uniforms' names
//   print_entry("origin", origin);
//   print_entry("direction", direction);  // or only print_entry("point", point)
//
// If your shader has one matrix for both, give only its name.
// To have the hit checked too, print a ray, click on one object, and add this last:
//
//   print_box("crate", model, low, high);  // as it is drawn
//   print_pick("crate", name_of_picked_object_or_none);
#pragma once

#include <GLFW/glfw3.h>

#include <cstdio>
#include <glm/glm.hpp>

inline void print_numbers(const char* label, const float* numbers, int count) {
  std::printf("%s", label);
  for (int i = 0; i < count; ++i) std::printf(" %.9g", static_cast<double>(numbers[i]));
  std::printf("\n");
  std::fflush(stdout);
}

template <typename Vector>
void print_entry(const char* label, const Vector& vector) {
  glm::vec4 floats(0);
  for (int i = 0; i < Vector::length(); ++i) floats[i] = static_cast<float>(vector[i]);
  print_numbers(label, &floats.x, Vector::length());
}

// It asks OpenGL for the matrix that the shader really has.
inline void print_uniform(const char* label, const char* name) {
  GLint program = 0;
  glGetIntegerv(GL_CURRENT_PROGRAM, &program);
  const auto id = static_cast<GLuint>(program);
  const GLint location = id != 0 ? glGetUniformLocation(id, name) : -1;
  if (location < 0) {
    std::printf("The shader that is in use has no uniform called %s.\n", name);
    return;
  }
  glm::mat4 matrix(0);
  glGetUniformfv(id, location, &matrix[0][0]);
  print_numbers(label, &matrix[0][0], 16);
}

inline void print_ray_report(GLFWwindow* window, const char* view, const char* projection = nullptr) {
  glm::ivec2 size(0);
  glm::ivec2 pixels(0);
  glm::ivec4 viewport(0);
  glm::dvec2 cursor(0);
  glfwGetWindowSize(window, &size.x, &size.y);
  glfwGetFramebufferSize(window, &pixels.x, &pixels.y);
  glGetIntegerv(GL_VIEWPORT, &viewport.x);
  glfwGetCursorPos(window, &cursor.x, &cursor.y);

  // The viewport is in pixels from the bottom. The report needs window units from the top.
  viewport.y = pixels.y - viewport.y - viewport.w;
  const glm::dvec2 unit = glm::dvec2(size) / glm::dvec2(pixels);
  const glm::dvec4 rect = glm::dvec4(viewport) * glm::dvec4(unit, unit);
  if (glfwGetInputMode(window, GLFW_CURSOR) == GLFW_CURSOR_DISABLED)
    cursor = {rect.x + rect.z / 2, rect.y + rect.w / 2};  // a crosshair

  print_entry("cursor", cursor);
  print_entry("window", size);
  print_entry("framebuffer", pixels);
  print_entry("view_rect", rect);
  print_uniform(projection != nullptr ? "view" : "view_projection", view);
  if (projection != nullptr) print_uniform("projection", projection);
}

inline void print_box(const char* name, const glm::mat4& model, glm::vec3 low, glm::vec3 high) {
  const glm::mat2x3 corners(low, high);
  std::printf("object %s\n", name);
  print_numbers("model", &model[0][0], 16);
  print_numbers("box", &corners[0][0], 6);
}

inline void print_sphere(const char* name, const glm::mat4& model, glm::vec3 centre, float radius) {
  std::printf("object %s\n", name);
  print_numbers("model", &model[0][0], 16);
  print_entry("sphere", glm::vec4(centre, radius));
}

inline void print_pick(const char* meant, const char* hit) {
  std::printf("meant %s\nhit %s\n", meant, hit);
  std::fflush(stdout);
}
