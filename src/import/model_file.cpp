#include "import/model_file.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "files/text.hpp"
#include "files/wrong_content.hpp"
#include "import/formats/formats.hpp"
#include "import/model_transfer.hpp"
#include "picking/method.hpp"
#include "platform/isolate.hpp"

namespace pickray {
namespace {

struct ModelFormat {
  std::string_view id;  // its extension
  void (*read)(ModelSource& source, ModelBuilder& builder);
  bool isolated;  // read in a child process, because a bad file could crash its library
  void (*check_start)(std::string_view start, std::uintmax_t file_size) = nullptr;
};

constexpr std::array<ModelFormat, 10> model_formats{{
    {".obj", read_obj, false},
    {".gltf", read_gltf, true},
    {".glb", read_gltf, true},
    {".stl", read_stl, false, check_stl_start},
    {".ply", read_ply, false, check_ply_start},
    {".off", read_off, false},
    {".fbx", read_fbx, true},
    {".dae", read_collada, true},
    {".3ds", read_3ds, true},
    {".3mf", read_3mf, true},
}};

const ModelFormat* format_of(const Path& path) {
  return find_by_id(model_formats, extension_of(path));
}

// The name is often a path on the author's machine, so also look for the file next to the model.
Path find_beside(const Path& folder, std::string_view name) {
  const std::string plain = decode_text(without_percent_escapes(name));
  const std::string file_name = plain.substr(plain.find_last_of("/\\") + 1);
  for (const std::string& candidate :
       {decode_text(std::string(name)), plain, file_name, "textures/" + file_name}) {
    std::error_code error;
    Path path = find_named_file(folder, candidate);
    if (std::filesystem::is_regular_file(path, error)) return path;
  }
  throw FileError("there is no such file");
}

std::string read_contents(const Path& path, const WorkContext& context) {
  std::error_code error;
  const std::uintmax_t size = std::filesystem::file_size(path, error);
  if (!error && size <= max_model_bytes) context.raise_limits_for(static_cast<std::size_t>(size));
  std::string bytes = read_file(path, max_model_bytes);
  if (bytes.empty()) throw FileError("the file is empty");
  reject_wrong_content(bytes);
  return bytes;
}

Model read_as(const ModelFormat& format, const Path& path, const WorkContext& context) {
  std::error_code error;
  const std::uintmax_t size = std::filesystem::file_size(path, error);
  constexpr std::size_t start_bytes = 1U << 16U;
  if (!error && size > start_bytes && format.check_start != nullptr) {
    const std::string start = read_start(path, start_bytes);
    reject_wrong_content(start);
    format.check_start(start, size);
  }
  ModelBuilder builder;
  {
    ModelSource source{
        read_contents(path, context),
        [&](std::string_view name) { return read_contents(find_beside(path.parent_path(), name), context); },
        context.report, text_of(path.stem())};
    if (source.bytes.starts_with("PK\3\4") && format.read != read_3mf)
      throw FileError("it is a zip archive: unpack it first");
    format.read(source, builder);
  }
  return std::move(builder).finish();
}

}  // namespace

bool is_model_file(const Path& path) {
  return format_of(path) != nullptr;
}

std::string model_extensions() {
  return fmt::format("{}", fmt::join(ids_of(model_formats), ", "));
}

TriangleList read_model(const Path& path, std::vector<std::string>& notes, Progress& progress) {
  const std::string name = text_of(path);
  const ModelFormat* format = format_of(path);
  if (format == nullptr)
    throw FileError(fmt::format("{}: not a model format that pickray reads ({})", name, model_extensions()));
  const auto read_packed = [&](const WorkContext& context) { return pack(read_as(*format, path, context)); };
  try {
    Model model = format->isolated ? unpack(run_isolated(read_packed, progress))
                                   : read_as(*format, path, in_process_context(progress));
    for (const std::string& note : model.notes) notes.push_back(fmt::format("{}: {}", name, note));
    return std::move(model.list);
  } catch (const std::bad_alloc&) {
    throw FileError(name + ": there is not enough memory to read it");
  } catch (const std::runtime_error& error) {
    const std::string cause = error.what();
    throw FileError(cause.starts_with(name + ": ") ? cause : name + ": " + cause);
  }
}

}  // namespace pickray
