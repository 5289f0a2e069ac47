// Decodes glTF's two compression extensions, meshopt and Draco, with their own libraries.
#pragma once

#include <map>

#include "files/json.hpp"

namespace pickray {

// `settings` is the extension's object in a buffer view.
std::string unpack_meshopt(std::string_view packed, const Json& settings);

struct DracoMesh {
  struct Attribute {
    std::size_t components;
    std::vector<float> values;
  };
  std::size_t vertex_count = 0;
  std::vector<std::uint32_t> indices;
  std::map<std::size_t, Attribute> attributes;  // by the ids that the primitive gives
};

DracoMesh unpack_draco(std::string_view packed);

}  // namespace pickray
