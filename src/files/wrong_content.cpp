#include "files/wrong_content.hpp"

#include <array>

#include "files/file_error.hpp"

namespace pickray {

void reject_wrong_content(std::string_view bytes) {
  constexpr const char* lfs =
      "it is a Git LFS pointer, not the file itself: run \"git lfs pull\" to fetch the file";
  constexpr const char* page = "it is a web page, not the file itself: download the raw file";
  constexpr std::array<std::pair<std::string_view, const char*>, 5> signatures{
      {{"version https://git-lfs", lfs},
       {"version https://hawser", lfs},
       {"/annex/objects/",
        "it is a git-annex pointer, not the file itself: run \"git annex get\" to fetch the file"},
       {"<!doctype html", page},
       {"<html", page}}};
  constexpr std::size_t bytes_to_check = 256;  // room for a signature in UTF-32, after some white space
  const std::string start_of_file = decode_text(std::string(bytes.substr(0, bytes_to_check)));
  const std::string text = lower_case(trimmed(start_of_file));
  for (const auto& [start, message] : signatures) {
    if (text.starts_with(start)) throw FileError(message);
  }
  if (bytes.starts_with("\x1F\x8B\x08")) throw FileError("it is compressed with gzip: unpack it first");
}

}  // namespace pickray
