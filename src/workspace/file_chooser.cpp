#include "workspace/file_chooser.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include "files/text.hpp"
#include "platform/system.hpp"
#include "scene/scene_file.hpp"

namespace pickray {

namespace {

bool suits(const Path& file, FilePurpose purpose) {
  if (purpose == FilePurpose::save) return extension_of(file) == ".json";
  return purpose == FilePurpose::add ? is_object_file(file) : can_open(file);
}

}  // namespace

FileChooser::FileChooser(const Path& folder, std::string name, FilePurpose purpose)
    : name_(std::move(name)), purpose_(purpose) {
  enter(folder.empty() ? "." : folder);
}

void FileChooser::enter(const Path& folder) {
  std::error_code error;
  std::filesystem::directory_iterator entries(folder, error);
  problem_ = error ? text_of(folder) + ": " + error.message() : "";
  if (error) return;
  folder_ = std::filesystem::weakly_canonical(std::filesystem::absolute(folder, error), error);
  items_.clear();
  for (; entries != std::filesystem::directory_iterator(); entries.increment(error)) {
    const Path& path = entries->path();
    const std::string name = text_of(path.filename());
    const bool is_file = !entries->is_directory(error);
    const bool wanted = !is_file || suits(path, purpose_);
    if (wanted && !name.starts_with('.'))
      items_.push_back({is_file, lower_case(name), folder_ / path.filename()});
  }
  std::ranges::sort(items_, {}, [](const Item& item) { return std::tie(item.is_file, item.sort_key); });
}

std::string_view FileChooser::nothing_to_list() const {
  if (saving()) return "No scenes have been saved here yet.";
  return purpose_ == FilePurpose::add ? "No models or height maps here."
                                      : "No files here that pickray can open.";
}

Path FileChooser::path() const {
  const std::string_view name = trimmed(name_);
  Path path = name.starts_with("~/") ? home_folder() / path_from(name.substr(2)) : folder_ / path_from(name);
  std::error_code error;
  if (saving() && extension_of(path) != ".json" && !std::filesystem::is_directory(path, error))
    path += ".json";
  return path;
}

bool FileChooser::accept() {
  std::error_code error;
  const Path chosen = path();
  if (std::filesystem::is_directory(chosen, error)) {
    enter(chosen);
    name_.clear();
    return false;
  }
  const bool exists = std::filesystem::exists(chosen, error);
  if (saving()) {
    // Replacing a file takes two attempts: the first one only asks.
    if (!exists || to_replace_ == chosen) return true;
    to_replace_ = chosen;
  } else if (exists) {
    return true;
  }
  problem_ = decode_text(text_of(chosen.filename())) +
             (saving() ? " exists already. Replace it?" : ": there is no such file");
  return false;
}

}  // namespace pickray
