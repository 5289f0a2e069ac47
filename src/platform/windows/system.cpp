// The Windows versions of the functions in platform/system.hpp.
#include "platform/system.hpp"

#include <windows.h>

#include <cstdlib>

namespace pickray {
namespace {

// Uses _wgetenv, because getenv loses any character that is not in the system's code page.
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

const char* graphics_driver_advice() {
  return "Install the graphics driver from the maker of your graphics card. A virtual machine or Remote "
         "Desktop may have no OpenGL 3.3; there, use pickray's web page, which needs only a browser.";
}

void prefer_huge_pages(void* /*start*/, std::size_t /*bytes*/) {}

}  // namespace pickray
