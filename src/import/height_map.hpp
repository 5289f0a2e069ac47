// Reads a terrain's heights from a PNG image.
#pragma once

#include "files/disk.hpp"
#include "geometry/terrain.hpp"

namespace pickray {

inline constexpr std::size_t max_terrain_heights = std::size_t{4097} * 4097;

// An 8- or 16-bit PNG: black is height 0 and white is 1, and its top row is z = -1.
// A colour image gives a warning.
HeightGrid read_height_map(const Path& path, std::vector<std::string>& notes);

}  // namespace pickray
