// Reads an image from a framebuffer, and encodes it as PNG or JPEG.
#pragma once

#include <glm/glm.hpp>
#include <vector>

#include "files/disk.hpp"

namespace pickray {

// The top row comes first.
struct Image {
  glm::ivec2 size{0};
  std::vector<glm::u8vec3> pixels;

  glm::ivec3 at(glm::ivec2 pixel) const {
    return glm::ivec3(pixels.at(static_cast<std::size_t>(pixel.y) * static_cast<std::size_t>(size.x) +
                                static_cast<std::size_t>(pixel.x)));
  }
};

// Framebuffer 0 is the window.
Image read_image(unsigned framebuffer, glm::ivec2 size);

// With a quality above 90, colours keep their full resolution.
std::string jpeg_of(const Image& image, int quality = 92);
std::string png_of(const Image& image);
void save_png(const Image& image, const Path& path);

}  // namespace pickray
