#include "import/3mf/zip_archive.hpp"

#include <fmt/format.h>
#include <minizip/unzip.h>

#include <algorithm>

#include "files/file_error.hpp"

namespace pickray {
namespace {

// A small archive can unpack to any size.
constexpr std::size_t most_unpacked_bytes = std::size_t{1000} << 20U;

ZipArchive::Stream& stream_of(voidpf handle) {
  return *static_cast<ZipArchive::Stream*>(handle);
}

uLong read_stream(voidpf /*context*/, voidpf handle, void* buffer, uLong size) {
  ZipArchive::Stream& stream = stream_of(handle);
  const std::size_t count = stream.bytes.copy(static_cast<char*>(buffer), size, stream.position);
  stream.position += count;
  return static_cast<uLong>(count);
}

long seek_stream(voidpf /*context*/, voidpf handle, ZPOS64_T offset, int origin) {
  ZipArchive::Stream& stream = stream_of(handle);
  if (origin == ZLIB_FILEFUNC_SEEK_CUR) offset += stream.position;
  if (origin == ZLIB_FILEFUNC_SEEK_END) offset += stream.bytes.size();
  if (offset > stream.bytes.size()) return -1;
  stream.position = static_cast<std::size_t>(offset);
  return 0;
}

unzFile open_in_memory(ZipArchive::Stream& stream) {
  zlib_filefunc64_def functions{};
  functions.opaque = &stream;
  functions.zopen64_file = [](voidpf context, const void*, int) { return context; };
  functions.zread_file = read_stream;
  functions.zseek64_file = seek_stream;
  functions.ztell64_file = [](voidpf, voidpf handle) { return ZPOS64_T{stream_of(handle).position}; };
  functions.zclose_file = functions.zerror_file = [](voidpf, voidpf) { return 0; };
  return unzOpen2_64("", &functions);
}

}  // namespace

ZipArchive::ZipArchive(std::string_view bytes) : stream_{bytes}, archive_(open_in_memory(stream_)) {
  if (archive_ == nullptr)
    throw FileError("the file is cut short or damaged: its zip archive has no list of contents");
}

ZipArchive::~ZipArchive() {
  unzClose(archive_);
}

bool ZipArchive::has(std::string_view name) {
  constexpr int ignore_case = 2;
  if (name.starts_with('/')) name.remove_prefix(1);
  const std::string plain = without_percent_escapes(name);
  return std::ranges::any_of(
      std::array{std::string(name), plain, replace_all(plain, "/", "\\")},
      [&](const std::string& form) { return unzLocateFile(archive_, form.c_str(), ignore_case) == UNZ_OK; });
}

std::string ZipArchive::read(std::string_view name) {
  if (!has(name)) throw FileError(fmt::format("\"{:.80}\" is not in its zip archive", name));
  const auto damaged = [&] {
    return FileError(fmt::format("\"{:.80}\" in its zip archive cannot be unpacked", name));
  };
  if (unzOpenCurrentFile(archive_) != UNZ_OK) throw damaged();
  std::string bytes;
  std::string block(std::size_t{1} << 16U, '\0');
  int count = 0;
  while ((count = unzReadCurrentFile(archive_, block.data(), static_cast<unsigned>(block.size()))) > 0) {
    bytes.append(block, 0, static_cast<std::size_t>(count));
    if (bytes.size() > most_unpacked_bytes)
      throw FileError(fmt::format("\"{:.80}\" unpacks to more than the limit of {} MB", name,
                                  most_unpacked_bytes >> 20U));
  }
  const bool checksum_agrees = unzCloseCurrentFile(archive_) == UNZ_OK;
  if (count < 0 || !checksum_agrees) throw damaged();
  return bytes;
}

}  // namespace pickray
