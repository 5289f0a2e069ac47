#include "files/disk.hpp"

#include <fmt/format.h>

#include <cerrno>
#include <fstream>
#include <random>

#include "files/text.hpp"
#include "platform/system.hpp"

namespace pickray {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void fail_on(const Path& path, std::string_view what, const std::error_code& why) {
  throw FileError(fmt::format("{}: {}: {}", text_of(path), what, why.message()));
}

std::error_code last_error() {
  return {errno, std::generic_category()};
}

Path child_ignoring_case(const Path& folder, const Path& name) {
  std::error_code error;
  if (fs::exists(folder / name, error)) return folder / name;
  for (const auto& entry : fs::directory_iterator(folder.empty() ? "." : folder, error)) {
    if (lower_case(text_of(entry.path().filename())) == lower_case(text_of(name))) {
      return folder / entry.path().filename();
    }
  }
  return folder / name;
}

}  // namespace

std::string read_file(const Path& path, std::uintmax_t max_bytes) {
  std::error_code error;
  if (fs::is_directory(path, error)) throw FileError(text_of(path) + ": this is a folder, not a file");
  const std::uintmax_t size = fs::is_regular_file(path, error) ? fs::file_size(path, error) : 0;
  std::ifstream file(path, std::ios::binary);
  if (!file) fail_on(path, "cannot be read", last_error());

  // Read in blocks, because the size of a pipe is not known in advance.
  std::string bytes;
  if (size <= max_bytes) bytes.reserve(static_cast<std::size_t>(size));
  constexpr std::size_t block_bytes = 65'536;
  std::string block(block_bytes, '\0');
  while (file) {
    if (std::max<std::uintmax_t>(size, bytes.size()) > max_bytes) {
      throw FileError(fmt::format("{}: larger than the limit of {} MB", text_of(path), max_bytes >> 20U));
    }
    file.read(block.data(), static_cast<std::streamsize>(block.size()));
    bytes.append(block, 0, static_cast<std::size_t>(file.gcount()));
  }
  if (file.bad()) fail_on(path, "cannot be read", last_error());
  return bytes;
}

std::string read_start(const Path& path, std::size_t count) {
  std::ifstream file(path, std::ios::binary);
  if (!file) fail_on(path, "cannot be read", last_error());
  std::string bytes(count, '\0');
  file.read(bytes.data(), static_cast<std::streamsize>(count));
  bytes.resize(static_cast<std::size_t>(file.gcount()));
  return bytes;
}

void write_file_atomically(const Path& path, std::string_view bytes) {
  std::error_code error;
  const fs::file_status old = fs::status(path, error);
  // Follow a symbolic link instead of replacing it.
  const Path target = fs::exists(old) ? fs::canonical(path, error) : path;
  if (fs::exists(old) && !fs::is_regular_file(old)) {
    throw FileError(text_of(path) + ": cannot be written: it is not an ordinary file");
  }
  const Path temporary = target.parent_path() / fmt::format(".pickray-{:08x}.tmp", std::random_device()());

  std::ofstream file(temporary, std::ios::binary);
  file.write(bytes.data(), static_cast<std::streamsize>(bytes.size()));
  file.close();
  error = file ? std::error_code() : last_error();
  std::error_code ignored;
  if (!error) {
    flush_to_disk(temporary);
    if (fs::exists(old)) fs::permissions(temporary, old.permissions(), ignored);
    fs::rename(temporary, target, error);
  }
  if (error) {
    fs::remove(temporary, ignored);
    fail_on(path, "cannot be written", error);
  }
}

void make_folder(const Path& folder) {
  std::error_code error;
  std::filesystem::create_directories(folder, error);
  if (error)
    throw FileError(fmt::format("{}: the folder cannot be made: {}", text_of(folder), error.message()));
}

Path path_from(std::string_view utf8) {
  return std::u8string(utf8.begin(), utf8.end());
}

std::string text_of(const Path& path) {
  const std::u8string text = path.generic_u8string();
  return {text.begin(), text.end()};
}

std::string extension_of(const Path& path) {
  return lower_case(text_of(path.extension()));
}

Path find_named_file(const Path& folder, std::string_view name) {
  std::error_code error;
  Path as_written = folder / path_from(name);
  if (fs::exists(as_written, error)) return as_written;
  Path found = folder;
  for (const Path& part : path_from(replace_all(std::string(name), "\\", "/"))) {
    found = child_ignoring_case(found, part);
  }
  return fs::exists(found, error) ? found : as_written;
}

}  // namespace pickray
