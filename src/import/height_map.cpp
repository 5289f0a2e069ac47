#include "import/height_map.hpp"

#include <fmt/format.h>
#include <stb_image.h>

#include <memory>

#include "files/wrong_content.hpp"

namespace pickray {
namespace {

// Fills the grid with each pixel's brightness. Returns how many pixels are clearly not grey.
template <typename Channel>
std::size_t take_brightness(Channel* decoded, std::size_t channels, HeightGrid& grid) {
  const std::unique_ptr<Channel, void (*)(void*)> owner(decoded, stbi_image_free);
  if (decoded == nullptr) throw FileError("the PNG's image data is damaged");
  constexpr int to_16_bits = 65535 / std::numeric_limits<Channel>::max();
  grid.levels.resize(std::size_t{grid.columns} * grid.rows);
  std::size_t coloured = 0;
  for (std::size_t i = 0; i < grid.levels.size(); ++i) {
    const Channel* pixel = decoded + i * channels;
    const glm::ivec3 c = channels < 3 ? glm::ivec3(pixel[0]) : glm::ivec3(pixel[0], pixel[1], pixel[2]);
    // The usual luma weights 0.299, 0.587 and 0.114, in 256ths.
    const int brightness = (77 * c.r + 150 * c.g + 29 * c.b) / 256;
    grid.levels[i] = static_cast<std::uint16_t>(brightness * to_16_bits);
    constexpr int grey_tolerance = 2000;  // about 3% of the 16-bit range
    const int difference = std::max(std::abs(c.r - c.g), std::abs(c.b - c.g)) * to_16_bits;
    if (difference > grey_tolerance) ++coloured;
  }
  return coloured;
}

HeightGrid decode_height_map(std::string_view bytes, bool& in_colour) {
  reject_wrong_content(bytes);
  if (!bytes.starts_with("\x89PNG")) throw FileError("a height map must be a PNG file, and this is not one");
  if (bytes.rfind("IEND") == std::string::npos) throw FileError("the PNG is cut short");

  const auto* data = reinterpret_cast<const stbi_uc*>(bytes.data());
  const auto size = static_cast<int>(bytes.size());
  int width = 0;
  int height = 0;
  int channels = 0;
  if (stbi_info_from_memory(data, size, &width, &height, &channels) == 0)
    throw FileError("the PNG's header is damaged, or claims an impossible size");
  const std::size_t count = static_cast<std::size_t>(width) * static_cast<std::size_t>(height);
  if (width < 2 || height < 2 || count > max_terrain_heights) {
    throw FileError(
        fmt::format("its size is {}×{}; a height map needs from 2×2 to 4097×4097 pixels", width, height));
  }

  HeightGrid grid{static_cast<unsigned>(width), static_cast<unsigned>(height), {}};
  const int stored = channels;
  const auto take = [&](auto load) {
    return take_brightness(load(data, size, &width, &height, &channels, stored),
                           static_cast<std::size_t>(stored), grid);
  };
  const bool is_16_bit = stbi_is_16_bit_from_memory(data, size) != 0;
  const std::size_t coloured = is_16_bit ? take(stbi_load_16_from_memory) : take(stbi_load_from_memory);
  in_colour = coloured > count / 100;  // a few coloured pixels, such as a label, do not count
  return grid;
}

}  // namespace

HeightGrid read_height_map(const Path& path, std::vector<std::string>& notes) {
  constexpr std::uintmax_t max_png_bytes = 256U << 20U;  // 256 MB, enough for the largest size uncompressed
  const std::string bytes = read_file(path, max_png_bytes);
  try {
    bool in_colour = false;
    HeightGrid grid = decode_height_map(bytes, in_colour);
    if (in_colour) {
      notes.push_back(
          text_of(path) +
          ": it is in colour, so its brightness was used as the height. If its colours encode the height, as "
          "in Terrain-RGB or a tinted map, the terrain will be wrong: save it as greyscale");
    }
    return grid;
  } catch (const FileError& error) {
    throw FileError(fmt::format("{}: {}", text_of(path), error.what()));
  }
}

}  // namespace pickray
