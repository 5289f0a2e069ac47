#include "import/assimp/assimp_reader.hpp"

#include <assimp/BaseImporter.h>
#include <assimp/MemoryIOWrapper.h>
#include <assimp/config.h>
#include <assimp/importerdesc.h>
#include <assimp/scene.h>
#include <fmt/format.h>

#include <assimp/Importer.hpp>
#include <assimp/ProgressHandler.hpp>

#include "files/file_error.hpp"
#include "import/formats/formats.hpp"

namespace pickray {
namespace {

// A virtual file system for Assimp. It serves the model under a simple name, and any files that the model
// names.
class SourceFiles final : public Assimp::IOSystem {
 public:
  SourceFiles(const ModelSource& source, std::string name, std::string_view bytes)
      : source_(&source), name_(std::move(name)), bytes_(bytes) {}

  bool Exists(const char* name) const override { return find(name).has_value(); }
  char getOsSeparator() const override { return '/'; }
  Assimp::IOStream* Open(const char* name, const char* /*mode*/) override {
    const auto bytes = find(name);
    if (!bytes) return nullptr;
    return new Assimp::MemoryIOStream(reinterpret_cast<const std::uint8_t*>(bytes->data()), bytes->size());
  }
  void Close(Assimp::IOStream* stream) override { delete stream; }

 private:
  std::optional<std::string_view> find(const std::string& name) const {
    if (name == name_) return bytes_;
    try {
      if (!others_.contains(name)) others_[name] = source_->read_named(name);
      return others_[name];
    } catch (const FileError&) {
      return std::nullopt;
    }
  }

  const ModelSource* source_;
  std::string name_;
  std::string_view bytes_;
  mutable std::map<std::string, std::string> others_;
};

class ProgressRelay final : public Assimp::ProgressHandler {
 public:
  explicit ProgressRelay(const ModelSource& source) : source_(&source) {}
  bool Update(float fraction) override {
    source_->report(fraction);
    return true;
  }

 private:
  const ModelSource* source_;
};

// Unregisters the other importers. Otherwise Assimp would guess among about fifty formats from the contents.
void keep_only_readers_of(Assimp::Importer& importer, std::string_view extension) {
  for (std::size_t i = importer.GetImporterCount(); i-- > 0;) {
    std::string_view extensions = importer.GetImporterInfo(i)->mFileExtensions;
    bool wanted = false;
    while (!extensions.empty()) {
      if (take_word(extensions) == extension) wanted = true;
    }
    Assimp::BaseImporter* reader = importer.GetImporter(i);
    if (!wanted && importer.UnregisterLoader(reader) == aiReturn_SUCCESS) delete reader;
  }
}

// Returns Assimp's error message if it rejects the file.
std::optional<std::string> try_to_read(const AssimpFormat& format, const ModelSource& source,
                                       std::string_view bytes, bool with_materials, ModelBuilder& builder) {
  const std::string name = fmt::format("model.{}", format.extension);
  Assimp::Importer importer;
  importer.SetIOHandler(new SourceFiles(source, name, bytes));  // the importer owns its handlers
  importer.SetProgressHandler(new ProgressRelay(source));
  keep_only_readers_of(importer, format.extension);
  importer.SetPropertyBool(AI_CONFIG_IMPORT_NO_SKELETON_MESHES, true);
  importer.SetPropertyBool(AI_CONFIG_IMPORT_FBX_READ_ANIMATIONS, false);
  importer.SetPropertyBool(AI_CONFIG_IMPORT_FBX_READ_MATERIALS, with_materials);
  importer.SetPropertyBool(AI_CONFIG_IMPORT_FBX_READ_TEXTURES, with_materials);
  const aiScene* scene = importer.ReadFile(name, 0);
  if (scene == nullptr) {
    const std::string cause = replace_all(importer.GetErrorString(), name, "the file");
    if (cause.find("bad_alloc") != std::string::npos) throw std::bad_alloc();
    return decode_text(cause.substr(0, 300));
  }
  add_assimp_scene(*scene, format, source, builder);
  return std::nullopt;
}

}  // namespace

void read_with_assimp(const AssimpFormat& format, const ModelSource& source, ModelBuilder& builder) {
  const auto error = try_to_read(format, source, source.bytes, true, builder);
  if (!error) return;
  if (!format.without_materials || try_to_read(format, source, format.without_materials(), false, builder))
    throw FileError(fmt::format("it cannot be read as {}: {}", format.title, *error));
  builder.note("its materials are left out: " + *error);
}

void read_3ds(ModelSource& source, ModelBuilder& builder) {
  builder.set_up({0, 0, 1});
  read_with_assimp({"3ds", "3DS", true}, source, builder);
}

}  // namespace pickray
