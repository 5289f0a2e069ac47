// Shaders, fonts, scenes and lessons that are built into the binary.
#pragma once

#include <span>
#include <string_view>
#include <vector>

namespace pickray {

struct Asset {
  std::string_view name;
  std::string_view bytes;
};

// Defined in a file that cmake/embed.cmake generates.
std::span<const Asset> all_assets();

// Throws std::out_of_range for an unknown name.
std::string_view asset(std::string_view name);

std::vector<Asset> assets_under(std::string_view folder);

}  // namespace pickray
