// Reads numbers from binary files.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <string_view>

namespace pickray {

// The caller must check that sizeof(T) bytes exist at `offset`.
template <typename T>
T number_at(std::string_view bytes, std::size_t offset, std::endian order = std::endian::little) {
  std::array<char, sizeof(T)> raw{};
  std::ranges::copy(bytes.substr(offset, sizeof(T)), raw.begin());
  if (order != std::endian::native) std::ranges::reverse(raw);
  return std::bit_cast<T>(raw);
}

// A numeric type that is chosen at run time by the file.
struct NumberType {
  std::size_t size = 0;
  double full = 1;  // the value that stands for 1, in a colour or a normalised number
  double (*read)(std::string_view bytes, std::size_t offset, std::endian order) = nullptr;
};

template <typename T>
inline constexpr NumberType number_type{
    sizeof(T), std::is_integral_v<T> ? static_cast<double>(std::numeric_limits<T>::max()) : 1,
    [](std::string_view bytes, std::size_t offset, std::endian order) {
      return static_cast<double>(number_at<T>(bytes, offset, order));
    }};

}  // namespace pickray
