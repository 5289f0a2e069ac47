// Reading and writing whole files. Every failure throws a FileError that names the file.
#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <string_view>

#include "files/file_error.hpp"

namespace pickray {

using Path = std::filesystem::path;

std::string read_file(const Path& path, std::uintmax_t max_bytes);
// Reads at most `count` bytes from the start of a regular file.
std::string read_start(const Path& path, std::size_t count);

// Writes a temporary file and then renames it, so that a failure leaves the old file intact.
void write_file_atomically(const Path& path, std::string_view bytes);

// Also creates any missing parent folders.
void make_folder(const Path& folder);

// Convert between paths and UTF-8, whatever the platform's own encoding is.
Path path_from(std::string_view utf8);
std::string text_of(const Path& path);

// The file's extension in lower case, including the dot.
std::string extension_of(const Path& path);

// Finds a file that another file refers to, relative to `folder`. The name may have been written on Windows,
// so if it does not exist as written, this treats backslashes as slashes and ignores letter case.
Path find_named_file(const Path& folder, std::string_view name);

}  // namespace pickray
