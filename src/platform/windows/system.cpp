#include "platform/system.hpp"

#include <windows.h>

#include <cstdlib>

namespace pickray {
namespace {

// The narrow environment loses letters that the code page lacks.
std::filesystem::path folder_in(const wchar_t* variable) {
  const wchar_t* folder = _wgetenv(variable);
  return folder != nullptr ? folder : L"";
}

}  // namespace

std::filesystem::path home_folder() {
  return folder_in(L"USERPROFILE");
}

std::filesystem::path settings_folder() {
  return folder_in(L"APPDATA");
}

void flush_to_disk(const std::filesystem::path& file) {
  HANDLE handle = CreateFileW(file.c_str(), GENERIC_WRITE, 0, nullptr, OPEN_EXISTING, 0, nullptr);
  if (handle == INVALID_HANDLE_VALUE) return;
  FlushFileBuffers(handle);
  CloseHandle(handle);
}

void prefer_huge_pages(void* /*start*/, std::size_t /*bytes*/) {}

}  // namespace pickray
