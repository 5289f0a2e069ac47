#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace pickray {

// The four bytes at `offset`, which must be there.
inline std::uint32_t read_u32(std::string_view bytes, std::size_t offset) {
  std::uint32_t value = 0;
  for (std::size_t i = 4; i-- > 0;) value = value << 8U | static_cast<unsigned char>(bytes.at(offset + i));
  return value;
}

inline void append_u32(std::string& bytes, std::size_t value) {
  for (unsigned shift = 0; shift < 32; shift += 8) bytes += static_cast<char>(value >> shift & 0xFFU);
}

}  // namespace pickray
