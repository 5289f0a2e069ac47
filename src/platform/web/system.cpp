// The web versions of the functions in platform/system.hpp. A web page has no folders of its own.
#include "platform/system.hpp"

namespace pickray {

std::filesystem::path home_folder() {
  return {};
}

std::filesystem::path settings_folder() {
  return {};
}

void flush_to_disk(const std::filesystem::path& /*file*/) {}

const char* graphics_driver_advice() {
  return "Turn on hardware acceleration in the browser's settings, or try another browser.";
}

void prefer_huge_pages(void* /*start*/, std::size_t /*bytes*/) {}

}  // namespace pickray
