#include "import/model_file.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cstring>

#include "files/text.hpp"
#include "import/assimp_reader.hpp"
#include "import/prepare.hpp"
#include "picking/method.hpp"

namespace pickray {
namespace {

constexpr std::array<ModelFormat, 7> model_formats{{
    {".obj", prepare_obj, false},
    {".gltf", prepare_gltf, false},
    {".glb", prepare_glb, false},
    {".stl", prepare_stl, false},
    {".ply", prepare_ply, false},
    {".fbx", prepare_fbx, true},
    {".dae", prepare_collada, true},
}};

const ModelFormat* format_of(const Path& path) {
  return find_by_id(model_formats, extension_of(path));
}

// How a model crosses from the reader's process to ours: these counts, then the two arrays.
struct Counts {
  std::size_t positions, triangles, skipped;
};

std::string pack(const FlatModel& model) {
  const Counts counts{model.list.positions.size(), model.list.triangles.size(), model.points_and_lines};
  std::string bytes;
  const auto append = [&](const void* data, std::size_t size) {
    bytes.append(static_cast<const char*>(data), size);
  };
  append(&counts, sizeof counts);
  append(model.list.positions.data(), counts.positions * sizeof(glm::vec3));
  append(model.list.triangles.data(), counts.triangles * sizeof(glm::uvec3));
  return bytes;
}

FlatModel unpack(std::string_view bytes) {
  const auto take = [&](void* data, std::size_t size) {
    if (bytes.size() < size) throw FileError("its reader stopped early");
    std::memcpy(data, bytes.data(), size);
    bytes.remove_prefix(size);
  };
  Counts counts{};
  take(&counts, sizeof counts);
  FlatModel model{{std::vector<glm::vec3>(counts.positions), std::vector<glm::uvec3>(counts.triangles)},
                  counts.skipped};
  take(model.list.positions.data(), counts.positions * sizeof(glm::vec3));
  take(model.list.triangles.data(), counts.triangles * sizeof(glm::uvec3));
  return model;
}

}  // namespace

bool is_model_file(const Path& path) {
  return format_of(path) != nullptr;
}

TriangleList read_model(const Path& path, std::vector<std::string>& notes, Progress& progress) {
  const std::string name = text_of(path);
  const ModelFormat* format = format_of(path);
  if (format == nullptr) {
    throw FileError(fmt::format("{}: not a model format that pickray reads ({})", name,
                                fmt::join(ids_of(model_formats), ", ")));
  }
  const auto read = [&](const Keeper& keeper) { return pack(read_with_assimp(path, *format, keeper)); };
  try {
    FlatModel model = unpack(run_isolated(read, progress));
    if (model.points_and_lines > 0) {
      notes.push_back(fmt::format("{}: {} points and lines were skipped; only triangles can be picked", name,
                                  model.points_and_lines));
    }
    return std::move(model.list);
  } catch (const std::runtime_error& error) {
    const std::string cause = error.what();
    throw FileError(cause.starts_with(name + ": ") ? cause : name + ": " + cause);
  }
}

}  // namespace pickray
