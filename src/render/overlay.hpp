// Thick lines and translucent faces that are drawn over a view. They read the scene's depth buffer, so that
// they are fainter where they are hidden, but they never write to it.
#pragma once

#include <array>
#include <glm/glm.hpp>
#include <vector>

namespace pickray {

struct Stroke {
  glm::vec4 color{1};
  double width = 1.5;   // pixels
  float hidden = 0.3F;  // multiplies the opacity where the line is behind a surface
  double dash = 0;      // pixels; 0 for a solid line
};

// Clips a segment to the part that is in front of the viewer, and whose x and y are within ±`reach` after the
// perspective divide. Returns false if nothing is left.
bool clip_segment(glm::dvec4& from, glm::dvec4& to, double reach);

// Positions are in OpenGL's clip space.
class Overlay {
 public:
  struct Vertex {
    glm::vec4 position;
    glm::vec4 color;
    glm::vec4 stroke;  // see `stroke` in shaders/overlay.frag
  };

  explicit Overlay(glm::ivec2 size = {1, 1}) : size_(size) {}

  void line(glm::dvec4 from, glm::dvec4 to, const Stroke& stroke);
  void triangle(const std::array<glm::dvec4, 3>& corners, glm::vec4 color, float hidden);
  // Draws the camera's image on a quad. The corners are bottom left, bottom right, top left and top right.
  void picture(const std::array<glm::dvec4, 4>& corners, float opacity);

  const std::vector<Vertex>& vertices() const { return vertices_; }
  const std::vector<Vertex>& picture_vertices() const { return picture_vertices_; }

 private:
  glm::dvec2 size_;
  std::vector<Vertex> vertices_;
  std::vector<Vertex> picture_vertices_;  // `stroke` starts with texture coordinates
};

}  // namespace pickray
