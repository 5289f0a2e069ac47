// Reads files from a zip archive in memory. Failures throw FileError.
// zlib decompresses the files. The central directory (the list of contents) is parsed here, because Debian
// 12's minizip misreads the ZIP64 form that slicers write.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>

namespace pickray {

class ZipArchive {
 public:
  // `bytes` must outlive the archive.
  explicit ZipArchive(std::string_view bytes);

  // A name may start with a slash and have percent escapes, and its letter case does not matter.
  bool has(std::string_view name) const;
  std::string read(std::string_view name) const;

 private:
  struct Entry {
    std::uint16_t method;
    std::uint32_t checksum;
    std::uint64_t size, packed_size, offset;
  };
  // Reads one entry of the central directory, and returns the offset of the next.
  std::uint64_t read_entry(std::uint64_t start);

  std::string_view bytes_;
  std::map<std::string, Entry> entries_;
};

}  // namespace pickray
