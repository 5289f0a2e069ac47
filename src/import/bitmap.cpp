#include "import/bitmap.hpp"

#include <fmt/format.h>
#include <stb_image.h>
#include <webp/decode.h>

#include <algorithm>
#include <memory>

#include "files/file_error.hpp"
#include "files/wrong_content.hpp"

namespace pickray {
namespace {

// Each new pixel is the average of a square of `step` by `step` pixels.
Bitmap shrunk(const glm::u8vec4* pixels, glm::ivec2 size, int step) {
  Bitmap bitmap{glm::max(size / step, 1), {}};
  const glm::ivec2 square = glm::min(size, step);
  for (int row = 0; row < bitmap.size.y; ++row) {
    for (int column = 0; column < bitmap.size.x; ++column) {
      glm::ivec4 sum(0);
      for (int y = row * step; y < row * step + square.y; ++y) {
        for (int x = column * step; x < column * step + square.x; ++x)
          sum += glm::ivec4(pixels[y * size.x + x]);
      }
      bitmap.pixels.emplace_back(sum / (square.x * square.y));
    }
  }
  return bitmap;
}

}  // namespace

Bitmap decode_bitmap(std::string_view bytes, int longest) {
  reject_wrong_content(bytes);
  const auto* data = reinterpret_cast<const std::uint8_t*>(bytes.data());
  const auto length = static_cast<int>(std::min<std::size_t>(bytes.size(), 1U << 30U));
  glm::ivec2 size(0);
  int channels = 0;
  const bool is_webp = bytes.starts_with("RIFF") && WebPGetInfo(data, bytes.size(), &size.x, &size.y) != 0;
  const bool is_known = is_webp || stbi_info_from_memory(data, length, &size.x, &size.y, &channels) != 0;
  if (!is_known || size.x < 1 || size.y < 1) throw FileError("it is not a PNG, JPEG, WebP, TGA or BMP image");
  constexpr int max_side = 8192;  // 256 MB when decoded
  if (std::max(size.x, size.y) > max_side)
    throw FileError(fmt::format("its size is {0}×{1}, and the limit is {2}×{2}", size.x, size.y, max_side));

  using Pixels = std::unique_ptr<std::uint8_t, void (*)(void*)>;
  const Pixels pixels =
      is_webp ? Pixels(WebPDecodeRGBA(data, bytes.size(), &size.x, &size.y), WebPFree)
              : Pixels(stbi_load_from_memory(data, length, &size.x, &size.y, &channels, 4), stbi_image_free);
  if (!pixels) throw FileError("its pixels cannot be decoded");
  int step = 1;
  while (std::max(size.x, size.y) > longest * step) step *= 2;
  return shrunk(reinterpret_cast<const glm::u8vec4*>(pixels.get()), size, step);
}

void use_brightness_if_opaque(Bitmap& bitmap) {
  if (std::ranges::any_of(bitmap.pixels, [](glm::u8vec4 pixel) { return pixel.a < 255; })) return;
  for (glm::u8vec4& pixel : bitmap.pixels)
    pixel.a = static_cast<std::uint8_t>((pixel.r + pixel.g + pixel.b) / 3);
}

}  // namespace pickray
