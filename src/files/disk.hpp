// Reading and writing whole files. Failures are FileErrors that name the file.
#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <string_view>

#include "files/file_error.hpp"

namespace pickray {

using Path = std::filesystem::path;

std::string read_file(const Path& path, std::uintmax_t max_bytes);
// At most so many bytes from the start of an ordinary file.
std::string read_start(const Path& path, std::size_t count);

// The old file stays whole until the new one is complete.
void write_file_atomically(const Path& path, std::string_view bytes);

// With any folders above it that are missing.
void make_folder(const Path& folder);

// Between paths and UTF-8, whatever the platform's own encoding is.
Path path_from(std::string_view utf8);
std::string text_of(const Path& path);

// In lower case, with its dot.
std::string extension_of(const Path& path);

// A file that another file names, relative to `folder`. Backslashes and letter case from
// Windows are forgiven where the name does not exist as written.
Path find_named_file(const Path& folder, std::string_view name);

}  // namespace pickray
