#pragma once

#include "files/disk.hpp"
#include "import/flatten.hpp"
#include "platform/isolate.hpp"

namespace pickray {

struct ModelFormat {
  std::string_view id;  // its extension
  std::string (*prepare)(std::string bytes);
  bool root_converts_units;  // Assimp puts a change of units or axes in the root node
};

FlatModel read_with_assimp(const Path& path, const ModelFormat& format, const Keeper& keeper);

}  // namespace pickray
