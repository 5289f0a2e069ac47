// The macOS versions of the functions in platform/system.hpp and platform/posix/memory.hpp.
#include "platform/system.hpp"

#include <sys/resource.h>

#include "platform/posix/memory.hpp"

namespace pickray {

std::filesystem::path settings_folder() {
  return home_folder().empty() ? "" : home_folder() / "Library/Application Support";
}

const char* graphics_driver_advice() {
  return "Update macOS, or use pickray's web page, which needs only a browser.";
}

void prefer_huge_pages(void* /*start*/, std::size_t /*bytes*/) {}

std::uint64_t address_space_in_use() {
  return 0;
}

std::uint64_t peak_memory() {
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  return static_cast<std::uint64_t>(usage.ru_maxrss);  // in bytes here, and in kilobytes on Linux
}

}  // namespace pickray
