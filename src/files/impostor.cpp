#include "files/impostor.hpp"

#include <array>

#include "files/file_error.hpp"

namespace pickray {

void refuse_impostor(std::string_view bytes) {
  constexpr const char* lfs =
      "it is a Git LFS pointer, not the file itself: run \"git lfs pull\" to fetch that";
  constexpr const char* page = "it is a web page, not the file itself: download the raw file";
  constexpr std::array<std::pair<std::string_view, const char*>, 5> starts{
      {{"version https://git-lfs", lfs},
       {"version https://hawser", lfs},
       {"/annex/objects/",
        "it is a git-annex pointer, not the file itself: run \"git annex get\" to fetch that"},
       {"<!doctype html", page},
       {"<html", page}}};
  const std::string text = lower_case(trimmed(decode_text(std::string(bytes.substr(0, 256)))));
  for (const auto& [start, what] : starts) {
    if (text.starts_with(start)) throw FileError(what);
  }
  if (bytes.starts_with("\x1F\x8B\x08")) throw FileError("it is compressed with gzip: unpack it first");
}

}  // namespace pickray
