// Reads files out of a zip archive that is in memory, with minizip. Failures are FileErrors.
#pragma once

#include <string>
#include <string_view>

namespace pickray {

class ZipArchive {
 public:
  // The bytes must outlive it.
  explicit ZipArchive(std::string_view bytes);
  ~ZipArchive();
  ZipArchive(const ZipArchive&) = delete;
  ZipArchive& operator=(const ZipArchive&) = delete;

  // A name may start with a slash and have percent escapes, and its letter case does not matter.
  bool has(std::string_view name);
  std::string read(std::string_view name);

  // What minizip takes for an open file.
  struct Stream {
    std::string_view bytes;
    std::size_t position = 0;
  };

 private:
  Stream stream_;
  void* archive_;
};

}  // namespace pickray
