// Reads files out of a zip archive that is in memory. Failures are FileErrors.
// zlib unpacks them. The list of contents is read here, because Debian 12's minizip misreads its 64-bit form,
// which slicers write.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>

namespace pickray {

class ZipArchive {
 public:
  // The bytes must outlive it.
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
  // Returns where the next one starts.
  std::uint64_t read_entry(std::uint64_t start);

  std::string_view bytes_;
  std::map<std::string, Entry> entries_;
};

}  // namespace pickray
