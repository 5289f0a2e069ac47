// Model files to triangles, through Assimp.
#pragma once

#include <array>

#include "files/disk.hpp"
#include "geometry/surface.hpp"
#include "platform/progress.hpp"

namespace pickray {

inline constexpr std::size_t max_model_triangles = 20'000'000;
inline constexpr std::uintmax_t max_model_bytes = std::uintmax_t{4000} << 20U;

bool is_model_file(const Path& path);

// In the file's own units and axes, with its node transforms applied. What was skipped is
// added to `notes`. Throws FileError or Cancelled.
TriangleList read_model(const Path& path, std::vector<std::string>& notes, Progress& progress);

}  // namespace pickray
