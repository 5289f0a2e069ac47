// Call this on each click, with the matrices that you draw with and the ray that you computed.
#pragma once

#include <cstdio>
#include <glm/glm.hpp>

// The window and the cursor are in the same units, measured from the top left, as GLFW and SDL give them.
inline void print_ray_report(glm::vec2 window, glm::vec2 framebuffer, const glm::mat4& view,
                             const glm::mat4& projection, glm::vec2 cursor, glm::vec3 origin,
                             glm::vec3 direction) {
  const auto print = [](const char* label, const float* numbers, int count) {
    std::printf("%s", label);
    for (int i = 0; i < count; ++i) std::printf(" %.9g", static_cast<double>(numbers[i]));
    std::printf("\n");
  };
  print("window", &window.x, 2);
  print("framebuffer", &framebuffer.x, 2);
  // If the scene fills only part of the window, also print: view_rect LEFT TOP WIDTH HEIGHT
  print("view", &view[0][0], 16);
  print("projection", &projection[0][0], 16);
  print("cursor", &cursor.x, 2);
  print("origin", &origin.x, 3);
  print("direction", &direction.x, 3);
}
