#include "files/json.hpp"
#include "import/little_endian.hpp"
#include "import/prepare.hpp"

namespace pickray {
namespace {

// The list under `key`, which is made if it is missing.
Json& list_in(Json& object, const char* key) {
  Json& list = object[key];
  if (list.is_null()) list = Json::array();
  if (!list.is_array()) throw FileError(fmt::format("{}: must be a list", key));
  return list;
}

// A missing texture or a faulty animation should not keep the triangles from being read.
void keep_geometry_only(Json& gltf) {
  for (const char* key :
       {"materials", "textures", "images", "samplers", "animations", "skins", "cameras", "extensions"}) {
    gltf.erase(key);
  }
  for (Json& node : list_in(gltf, "nodes")) {
    for (const char* key : {"camera", "skin", "extensions", "extras", "weights"}) node.erase(key);
  }
  for (Json& mesh : list_in(gltf, "meshes")) {
    mesh.erase("weights");
    for (Json& primitive : list_in(mesh, "primitives")) {
      primitive.erase("material");
      primitive.erase("targets");
      const bool compressed = primitive.contains("/extensions/KHR_draco_mesh_compression"_json_pointer);
      if (!compressed && primitive["attributes"].contains("POSITION")) {
        primitive["attributes"] = Json{{"POSITION", primitive["attributes"]["POSITION"]}};
      }
    }
  }
}

void check_accessors(Json& gltf) {
  const Json views = list_in(gltf, "bufferViews");
  std::size_t index = 0;
  for (const Json& accessor : list_in(gltf, "accessors")) {
    const double count = accessor.value("count", 0.0);
    const std::size_t view = accessor.value("bufferView", views.size());
    const double room = view < views.size() ? views[view].value("byteLength", 0.0) : 1e8;
    if (count > room) {
      throw FileError(
          fmt::format("accessors[{}].count: it claims {:.0f} items, more than the file holds", index, count));
    }
    ++index;
  }
}

// Returns the nodes that have no parent.
Json check_nodes(Json& gltf) {
  const Json& nodes = list_in(gltf, "nodes");
  const std::size_t none = nodes.size();
  std::vector<std::size_t> parents(nodes.size(), none);
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    for (const std::size_t child : nodes[i].value("children", std::vector<std::size_t>())) {
      if (child >= none)
        throw FileError(fmt::format("nodes[{}].children: index {} is out of range", i, child));
      parents[child] = i;
    }
  }
  Json roots = Json::array();
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    if (parents[i] == none) roots.push_back(i);
    int depth = 0;
    for (std::size_t node = i; node != none; node = parents[node]) {
      if (++depth <= deepest_node) continue;
      throw FileError(fmt::format("nodes[{}]: nested in itself, or more than {} deep", i, deepest_node));
    }
  }
  return roots;
}

}  // namespace

std::string prepare_gltf(std::string bytes) {
  Json gltf = parse_json(std::move(bytes), "its JSON");
  try {
    const Json version = gltf.value("/asset/version"_json_pointer, Json());
    if (!version.is_string() || !version.get<std::string>().starts_with("2")) return to_line(gltf);
    keep_geometry_only(gltf);
    check_accessors(gltf);
    const Json roots = check_nodes(gltf);
    if (list_in(gltf, "scenes").empty()) gltf["scenes"].push_back({{"nodes", roots}});
  } catch (const Json::exception& error) {
    throw FileError(fmt::format("a glTF field has the wrong type ({:.200})", error.what()));
  }
  return to_line(gltf);
}

std::string prepare_glb(std::string bytes) {
  constexpr std::size_t json_start = 20;
  if (!bytes.starts_with("glTF")) throw FileError("it does not start with \"glTF\"");
  if (bytes.size() < json_start) throw FileError("the file is cut short inside its header");
  if (read_u32(bytes, 4) != 2) return bytes;  // version 1 is laid out differently
  const std::size_t json_bytes = read_u32(bytes, 12);
  const std::size_t claimed = std::max<std::size_t>(read_u32(bytes, 8), json_start + json_bytes);
  if (claimed > bytes.size()) {
    throw FileError(
        fmt::format("the header claims {} bytes, but the file is cut short after {}", claimed, bytes.size()));
  }

  std::string json = prepare_gltf(bytes.substr(json_start, json_bytes));
  json.resize((json.size() + 3) / 4 * 4, ' ');
  const std::size_t binary_start = std::min(bytes.size(), (json_start + json_bytes + 3) / 4 * 4);
  std::string out = bytes.substr(0, 8);
  append_u32(out, json_start + json.size() + bytes.size() - binary_start);
  append_u32(out, json.size());
  return out.append("JSON").append(json).append(bytes, binary_start);
}

}  // namespace pickray
