#include "diagnose/grading/starters.hpp"

#include <fmt/format.h>

#include "files/assets.hpp"

namespace pickray {

std::string starter_folder_name(std::string_view language, AssignmentPart part) {
  return fmt::format("picking-{}{}", part == AssignmentPart::hits ? "hits-" : "", language);
}

std::vector<Path> write_starter(std::string_view language, AssignmentPart part, const Path& folder) {
  std::vector<std::pair<Path, std::string>> files;
  std::string commands;
  for (const Asset& file : assets_under(fmt::format("starters/{}/{}/", id_of(part), language))) {
    const Path name = path_from(file.name).filename();
    if (name == "commands.txt") {
      commands = trimmed(file.bytes);
    } else {
      files.emplace_back(folder / name, file.bytes);
    }
  }
  files.emplace_back(folder / "README.md",
                     replace_all(std::string(asset(fmt::format("starters/{}/README.md", id_of(part)))),
                                 "{commands}", commands));
  for (const auto& [path, bytes] : files) {
    if (std::error_code error; std::filesystem::exists(path, error))
      throw FileError(
          text_of(path) +
          ": this file already exists, and may contain someone's work. Choose another folder with --out");
  }
  make_folder(folder);
  std::vector<Path> written;
  for (const auto& [path, bytes] : files) write_file_atomically(written.emplace_back(path), bytes);
  return written;
}

}  // namespace pickray
