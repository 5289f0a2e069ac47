#include "explain/numbers.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "files/text.hpp"

namespace pickray {

std::size_t character_count(std::string_view utf8) {
  return static_cast<std::size_t>(
      std::ranges::count_if(utf8, [](char c) { return (static_cast<unsigned char>(c) & 0xC0U) != 0x80U; }));
}

std::string format_number(double value, int decimals, int width) {
  const double size = std::abs(value);
  std::string text = size < 1e10 ? fmt::format("{:.{}f}", size, decimals) : fmt::format("{:.3e}", size);
  if (std::isinf(value)) text = "∞";
  if (value < 0 && text.find_first_not_of("0.") != std::string::npos) text.insert(0, "−");
  if (std::isnan(value)) text = "undefined";
  const auto room = static_cast<std::size_t>(width);
  return text.insert(0, room - std::min(room, character_count(text)), ' ');
}

std::string format_magnitude(double value) {
  const double size = std::abs(value);
  if (value == 0 || !std::isfinite(value) || (size >= 100 && size < 1e7)) return format_number(value, 0);
  const bool needs_exponent = size < 1e-3 || size >= 100;
  return replace_all(needs_exponent ? fmt::format("{:.1e}", value) : fmt::format("{:#.3g}", value), "-", "−");
}

std::string format_small(double value, int decimals) {
  constexpr double rounding_noise = 1e-14;
  const double size = std::abs(value);
  if (!(size > rounding_noise && size < 0.1)) return format_number(value, decimals);
  return format_number(value, std::max(decimals, 2 - static_cast<int>(std::floor(std::log10(size)))));
}

std::string format_error(double value) {
  // This is more than doubles lose in a round trip, and less than floats lose.
  constexpr double rounding_noise = 1e-7;
  return format_magnitude(std::abs(value) < rounding_noise ? 0 : value);
}

std::string format_vector(const Value& value, int decimals, bool steady) {
  std::vector<std::string> parts;
  for (int i = 0; i < std::min(value.size, 4); ++i) {
    parts.push_back(format_number(value.xyzw()[i], decimals, steady ? decimals + 3 : 0));
  }
  return value.size == 1 ? parts.front() : fmt::format("({})", fmt::join(parts, ", "));
}

double round_step(double rough) {
  const double power = std::pow(10.0, std::floor(std::log10(std::max(rough, 1e-30))));
  for (const double multiple : {1.0, 2.0, 5.0}) {
    if (multiple * power >= rough) return multiple * power;
  }
  return 10 * power;
}

std::string tick_text(double value, double step) {
  // The small amount stops rounding error from giving a step of 0.1 two decimals.
  const double decimals = std::ceil(-std::log10(step) - 1e-9);
  return format_number(value, static_cast<int>(std::clamp(decimals, 0.0, 12.0)));
}

}  // namespace pickray
