#include "render/image.hpp"

#include <stb_image_write.h>

#include <algorithm>

#include "render/gl.hpp"

namespace pickray {
namespace {

void append_bytes(void* out, void* data, int size) {
  static_cast<std::string*>(out)->append(static_cast<const char*>(data), static_cast<std::size_t>(size));
}

}  // namespace

Image read_image(unsigned framebuffer, glm::ivec2 size) {
  Image image{size,
              std::vector<glm::u8vec3>(static_cast<std::size_t>(size.x) * static_cast<std::size_t>(size.y))};
  // RGBA is the only format that every OpenGL can read.
  std::vector<glm::u8vec4> with_alpha(image.pixels.size());
  glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer);
  glReadPixels(0, 0, size.x, size.y, GL_RGBA, GL_UNSIGNED_BYTE, with_alpha.data());
  std::ranges::transform(with_alpha, image.pixels.begin(),
                         [](glm::u8vec4 pixel) { return glm::u8vec3(pixel); });
  const auto row = [&](std::ptrdiff_t index) { return image.pixels.begin() + index * size.x; };
  for (int top = 0; top < size.y / 2; ++top) std::swap_ranges(row(top), row(top + 1), row(size.y - 1 - top));
  return image;
}

std::string jpeg_of(const Image& image, int quality) {
  std::string bytes;
  if (stbi_write_jpg_to_func(append_bytes, &bytes, image.size.x, image.size.y, 3, image.pixels.data(),
                             quality) == 0)
    throw FileError("the image could not be encoded as JPEG");
  return bytes;
}

std::string png_of(const Image& image) {
  std::string bytes;
  const int succeeded =
      stbi_write_png_to_func(append_bytes, &bytes, image.size.x, image.size.y, 3, image.pixels.data(), 0);
  if (succeeded == 0) {
    throw FileError("the image could not be encoded as PNG");
  }
  return bytes;
}

void save_png(const Image& image, const Path& path) {
  write_file_atomically(path, png_of(image));
}

}  // namespace pickray
