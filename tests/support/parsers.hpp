// Every parser that we wrote, as a function of bytes. Each must return or throw FileError.
#pragma once

#include <map>

#include "course/lesson_file.hpp"
#include "diagnose/fault/output.hpp"
#include "files/typed_numbers.hpp"
#include "geometry/mesh.hpp"
#include "import/assimp/checks.hpp"
#include "import/formats/formats.hpp"
#include "import/gltf/gltf_file.hpp"
#include "scene/scene_file.hpp"
#include "support/bare_workspace.hpp"
#include "workspace/preferences.hpp"

namespace pickray::test {

// What is read is also picked. The file stands in for its own material library.
template <void (*Read)(ModelSource&, ModelBuilder&)>
void read_and_pick(const std::string& bytes) {
  ModelSource source{bytes, [&](std::string_view name) {
                       return name.ends_with(".mtl") ? bytes : throw FileError("there is no such file");
                     }};
  ModelBuilder builder(5'000);
  Read(source, builder);
  const Mesh mesh(std::move(builder).finish().list);
  const ObjectRay ray{Point<Space::object>::from(mesh.bounds().centre() + glm::dvec3(0, 0, 1)), {0, 0, -1}};
  if (const auto hit = mesh.intersect(ray, {})) mesh.place_of(*hit->triangle);
}

// Assimp and Draco are not ours, and have fuzzers of their own.
inline void read_own_gltf(ModelSource& source, ModelBuilder& builder) {
  const GltfFile file(source, builder);
  if (file.is_version_1() || source.bytes.find("DRACO") != std::string::npos) return;
  read_gltf(source, builder);
}

template <auto Read>
void read_as_document(const std::string& bytes) {
  Warnings warnings;
  Progress progress;
  if (bytes.find("file") == std::string::npos)
    Read(parse_json(bytes, "a.json"), "a.json", warnings, progress);
}

inline void read_preferences(const std::string& bytes) {
  MemoryHost host;
  Warnings warnings;
  host.store_preferences(bytes);
  load_preferences(host, warnings);
}

inline const std::map<std::string, void (*)(const std::string&)> parsers{
    {"obj", read_and_pick<read_obj>},
    {"off", read_and_pick<read_off>},
    {"ply", read_and_pick<read_ply>},
    {"stl", read_and_pick<read_stl>},
    {"3mf", read_and_pick<read_3mf>},
    {"gltf", read_and_pick<read_own_gltf>},
    {"glb", read_and_pick<read_own_gltf>},
    {"fbx",
     [](const std::string& bytes) {
       ModelBuilder builder;
       checked_fbx(bytes, builder);
     }},
    {"dae",
     [](const std::string& bytes) {
       ModelBuilder builder(5'000);
       checked_collada(bytes, false, builder);
     }},
    {"scene", read_as_document<scene_from>},
    {"lesson", read_as_document<lesson_from>},
    {"preferences", read_preferences},
    {"numbers",
     [](const std::string& bytes) {
       parse_numbers(bytes);
       parse_ray(bytes);
     }},
    {"report", [](const std::string& bytes) { diagnosis_json(diagnose(read_report(bytes))); }},
};

}  // namespace pickray::test
