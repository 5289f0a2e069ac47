#include "import/assimp_reader.hpp"

#include <assimp/BaseImporter.h>
#include <assimp/MemoryIOWrapper.h>
#include <assimp/config.h>
#include <assimp/importerdesc.h>
#include <assimp/postprocess.h>
#include <assimp/scene.h>

#include <assimp/DefaultLogger.hpp>
#include <assimp/Importer.hpp>
#include <assimp/ProgressHandler.hpp>
#include <charconv>
#include <map>

#include "files/text.hpp"
#include "import/model_file.hpp"

namespace pickray {
namespace {

std::string without_percent_escapes(std::string_view uri) {
  std::string name;
  for (std::size_t i = 0; i < uri.size(); ++i) {
    unsigned byte = 0;
    const bool escape = uri[i] == '%' && i + 2 < uri.size() &&
                        std::from_chars(&uri[i + 1], &uri[i + 1] + 2, byte, 16).ptr == &uri[i + 1] + 2;
    name += escape ? static_cast<char>(byte) : uri[i];
    i += escape ? 2 : 0;
  }
  return name;
}

// Gives Assimp the prepared bytes under a plain name, and the files beside the model as they are.
class PreparedFiles final : public Assimp::IOSystem {
 public:
  PreparedFiles(Path folder, const Keeper& keeper) : folder_(std::move(folder)), keeper_(&keeper) {}

  std::string read(const Path& path) const {
    std::error_code error;
    const std::uintmax_t size = std::filesystem::file_size(path, error);
    if (!error && size <= max_model_bytes) keeper_->allow_for(static_cast<std::size_t>(size));
    return read_file(path, max_model_bytes);
  }
  void add(const std::string& name, std::string bytes) { files_[name] = std::move(bytes); }

  bool Exists(const char* name) const override {
    std::error_code error;
    return files_.contains(name) || std::filesystem::is_regular_file(beside(name), error);
  }
  char getOsSeparator() const override { return '/'; }
  Assimp::IOStream* Open(const char* name, const char* /*mode*/) override {
    if (!Exists(name)) return nullptr;
    if (!files_.contains(name)) add(name, read(beside(name)));
    const std::string& bytes = files_[name];
    return new Assimp::MemoryIOStream(reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size());
  }
  void Close(Assimp::IOStream* stream) override { delete stream; }

 private:
  Path beside(std::string_view name) const {
    std::error_code error;
    const Path as_written = find_named_file(folder_, name);
    return std::filesystem::exists(as_written, error)
               ? as_written
               : find_named_file(folder_, without_percent_escapes(name));
  }

  Path folder_;
  const Keeper* keeper_;
  std::map<std::string, std::string> files_;
};

class ProgressRelay final : public Assimp::ProgressHandler {
 public:
  explicit ProgressRelay(const Keeper& keeper) : keeper_(&keeper) {}
  bool Update(float fraction) override {
    keeper_->report(0.2F + 0.8F * fraction);
    return true;
  }

 private:
  const Keeper* keeper_;
};

// The glTF reader drops faces with a bad index, and says so only in its log.
class DroppedFaceWatch final : public Assimp::LogStream {
 public:
  explicit DroppedFaceWatch(bool& dropped) : dropped_(&dropped) {}
  void write(const char* message) override {
    if (std::string_view(message).find("out-of-range indices") != std::string_view::npos) *dropped_ = true;
  }

 private:
  bool* dropped_;
};

// Otherwise Assimp would guess among fifty formats from the contents.
void keep_only_readers_of(Assimp::Importer& importer, std::string_view extension) {
  for (std::size_t i = importer.GetImporterCount(); i-- > 0;) {
    std::string_view extensions = importer.GetImporterInfo(i)->mFileExtensions;
    bool wanted = false;
    while (!extensions.empty()) wanted = take_word(extensions) == extension || wanted;
    Assimp::BaseImporter* reader = importer.GetImporter(i);
    if (!wanted && importer.UnregisterLoader(reader) == aiReturn_SUCCESS) delete reader;
  }
}

}  // namespace

FlatModel read_with_assimp(const Path& path, const ModelFormat& format, const Keeper& keeper) {
  Assimp::Importer importer;
  auto* files = new PreparedFiles(path.parent_path(), keeper);
  importer.SetIOHandler(files);  // the importer owns its handlers
  importer.SetProgressHandler(new ProgressRelay(keeper));
  keep_only_readers_of(importer, format.id.substr(1));
  importer.SetPropertyBool(AI_CONFIG_IMPORT_NO_SKELETON_MESHES, true);
  for (const char* unwanted : {AI_CONFIG_IMPORT_FBX_READ_MATERIALS, AI_CONFIG_IMPORT_FBX_READ_TEXTURES,
                               AI_CONFIG_IMPORT_FBX_READ_ANIMATIONS}) {
    importer.SetPropertyBool(unwanted, false);
  }

  std::string bytes = files->read(path);
  if (bytes.empty()) throw FileError("the file is empty");
  keeper.report(0.05F);
  const std::string name = "model" + std::string(format.id);
  files->add(name, format.prepare(std::move(bytes)));

  bool dropped_faces = false;
  Assimp::DefaultLogger::create(nullptr, Assimp::Logger::NORMAL, 0)
      ->attachStream(new DroppedFaceWatch(dropped_faces), Assimp::Logger::Warn);
  const aiScene* scene = importer.ReadFile(name, 0);
  Assimp::DefaultLogger::kill();
  if (dropped_faces) throw FileError("a face has a vertex index that is out of range");
  if (scene != nullptr) {
    check_indices(*scene);  // before triangulating, which trusts them
    scene = importer.ApplyPostProcessing(aiProcess_Triangulate);
  }
  if (scene == nullptr) {
    const std::string cause = replace_all(importer.GetErrorString(), name, text_of(path.filename()));
    if (cause.find("bad_alloc") != std::string::npos) throw std::bad_alloc();
    throw FileError("it is damaged or not what its name says: " + decode_text(cause.substr(0, 300)));
  }
  return flatten(*scene, format.root_converts_units);
}

}  // namespace pickray
