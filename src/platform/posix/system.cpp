// The functions in platform/system.hpp that are the same on Linux and macOS.
#include "platform/system.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <cstdlib>

namespace pickray {

std::filesystem::path home_folder() {
  const char* home = std::getenv("HOME");
  return home != nullptr ? home : "";
}

void flush_to_disk(const std::filesystem::path& file) {
  const int handle = open(file.c_str(), O_RDONLY | O_CLOEXEC);
  if (handle < 0) return;
  fsync(handle);
  close(handle);
}

}  // namespace pickray
