// Reads a model file of any supported format into a list of triangles.
#pragma once

#include "files/disk.hpp"
#include "geometry/triangle_list.hpp"
#include "platform/progress.hpp"

namespace pickray {

inline constexpr std::uintmax_t max_model_bytes = std::uintmax_t{4000} << 20U;

bool is_model_file(const Path& path);
// The supported extensions, as text such as ".obj, .gltf".
std::string model_extensions();

// The result is in the file's own units, axes and pose. Warnings about anything that was left out are added
// to `notes`. Throws FileError or Cancelled.
TriangleList read_model(const Path& path, std::vector<std::string>& notes, Progress& progress);

}  // namespace pickray
