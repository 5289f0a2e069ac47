// Model files to triangles.
#pragma once

#include "files/disk.hpp"
#include "geometry/triangle_list.hpp"
#include "platform/progress.hpp"

namespace pickray {

inline constexpr std::uintmax_t max_model_bytes = std::uintmax_t{4000} << 20U;

bool is_model_file(const Path& path);
// As in ".obj, .gltf".
std::string model_extensions();

// In the file's own units and axes, and in the pose that it gives. What was left out is
// added to `notes`. Throws FileError or Cancelled.
TriangleList read_model(const Path& path, std::vector<std::string>& notes, Progress& progress);

}  // namespace pickray
