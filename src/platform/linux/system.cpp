// The Linux versions of the functions in platform/system.hpp and platform/posix/memory.hpp.
#include "platform/system.hpp"

#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include <cstdlib>
#include <fstream>

#include "platform/posix/memory.hpp"

namespace pickray {

std::filesystem::path settings_folder() {
  const char* config_home = std::getenv("XDG_CONFIG_HOME");
  if (config_home != nullptr && *config_home != '\0') return config_home;
  return home_folder().empty() ? "" : home_folder() / ".config";
}

const char* graphics_driver_advice() {
  return "Update the graphics driver, or try software OpenGL: LIBGL_ALWAYS_SOFTWARE=1 pickray";
}

void prefer_huge_pages(void* start, std::size_t bytes) {
  madvise(start, bytes, MADV_HUGEPAGE);
}

std::uint64_t address_space_in_use() {
  std::uint64_t pages = 0;
  std::ifstream("/proc/self/statm") >> pages;
  return pages * static_cast<std::uint64_t>(sysconf(_SC_PAGESIZE));
}

std::uint64_t peak_memory() {
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  return static_cast<std::uint64_t>(usage.ru_maxrss) * 1024;
}

}  // namespace pickray
