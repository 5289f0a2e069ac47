#include "import/height_map.hpp"

#include <fmt/format.h>
#include <stb_image.h>

#include <memory>
#include <span>

namespace pickray {

HeightGrid read_height_map(const Path& path) {
  const std::string bytes = read_file(path, 256U << 20U);
  const auto failure = [&](std::string_view cause) {
    return FileError(fmt::format("{}: {}", text_of(path), cause));
  };
  if (!bytes.starts_with("\x89PNG")) throw failure("a height map must be a PNG file, and this is not one");
  if (bytes.rfind("IEND") == std::string::npos) throw failure("the PNG is cut short");

  const auto* data = reinterpret_cast<const stbi_uc*>(bytes.data());
  const auto size = static_cast<int>(bytes.size());
  int width = 0;
  int height = 0;
  int channels = 0;
  if (stbi_info_from_memory(data, size, &width, &height, &channels) == 0) {
    throw failure("the PNG's header is damaged, or claims an impossible size");
  }
  const std::size_t count = static_cast<std::size_t>(width) * static_cast<std::size_t>(height);
  if (width < 2 || height < 2 || count > max_terrain_heights) {
    throw failure(
        fmt::format("its size is {}×{}; a height map needs from 2×2 to 4097×4097 pixels", width, height));
  }

  // Eight bits are widened, so that white is 65535 either way.
  const std::unique_ptr<stbi_us, void (*)(void*)> pixels(
      stbi_load_16_from_memory(data, size, &width, &height, &channels, 1), stbi_image_free);
  if (!pixels) throw failure("the PNG's image data is damaged");
  HeightGrid grid{static_cast<unsigned>(width), static_cast<unsigned>(height), {}};
  grid.heights.reserve(count);
  for (const stbi_us grey : std::span(pixels.get(), count)) grid.heights.push_back(grey / 65535.0);
  return grid;
}

}  // namespace pickray
