// Converts between UTF-8, which pickray uses, and UTF-16, which Windows uses.
#pragma once

#include <windows.h>

#include <string>

namespace pickray {

inline std::wstring wide_text(std::string_view text) {
  std::wstring wide(text.size(), L'\0');
  const int size = static_cast<int>(text.size());
  wide.resize(
      static_cast<std::size_t>(MultiByteToWideChar(CP_UTF8, 0, text.data(), size, wide.data(), size)));
  return wide;
}

inline std::string narrow_text(std::wstring_view wide) {
  std::string text(3 * wide.size(), '\0');  // one UTF-16 unit needs at most three bytes of UTF-8
  const int size = static_cast<int>(wide.size());
  text.resize(static_cast<std::size_t>(
      WideCharToMultiByte(CP_UTF8, 0, wide.data(), size, text.data(), 3 * size, nullptr, nullptr)));
  return text;
}

}  // namespace pickray
