#include <cmath>
#include <glm/glm.hpp>

struct Ray {
  glm::dvec3 origin, direction;
};

// The cursor is in window units from the top left. The viewport is x, y, width and height
#if OPENGL
// in pixels from the bottom left.
#else
// in pixels from the top left.
#endif
inline glm::dvec2 ndc_of(glm::dvec2 cursor, glm::dvec2 window, glm::dvec2 framebuffer, glm::dvec4 viewport) {
  glm::dvec2 pixel = cursor * framebuffer / window;
#if OPENGL
  pixel.y = framebuffer.y - pixel.y;  // OpenGL counts from the bottom
#endif
  const double x = 2 * (pixel.x - viewport.x) / viewport.z - 1;
#if DIRECT3D
  const double y = 1 - 2 * (pixel.y - viewport.y) / viewport.w;
#else
  const double y = 2 * (pixel.y - viewport.y) / viewport.w - 1;
#endif
  return {x, y};
}
