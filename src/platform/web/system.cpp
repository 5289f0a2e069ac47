#include "platform/system.hpp"

namespace pickray {

std::filesystem::path home_folder() {
  return {};
}

std::filesystem::path settings_folder() {
  return {};
}

void flush_to_disk(const std::filesystem::path& /*file*/) {}

void prefer_huge_pages(void* /*start*/, std::size_t /*bytes*/) {}

}  // namespace pickray
