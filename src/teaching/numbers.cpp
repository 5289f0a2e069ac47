#include "teaching/numbers.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "files/text.hpp"

namespace pickray {
namespace {

bool is_letter(char c) {
  return (c >= 'a' && c <= 'z') || c == '_';
}

bool is_digit(char c) {
  return c >= '0' && c <= '9';
}

// A type or a label, such as "glm::vec3" or "x": its digits are not numbers.
std::string_view take_name(std::string_view& rest) {
  const std::string_view name(
      rest.begin(), std::ranges::find_if(rest, [](char c) { return !is_letter(c) && !is_digit(c); }));
  rest.remove_prefix(name.size());
  return name;
}

// With a suffix such as "f", or the "x" of "800x600". NaN if there is no number here.
double take_number(std::string_view& rest) {
  double number = NAN;
  const char* end = std::from_chars(rest.data(), rest.data() + rest.size(), number).ptr;
  rest.remove_prefix(static_cast<std::size_t>(end - rest.data()));
  if (rest.starts_with('f') || rest.starts_with('d') || rest.starts_with('x')) {
    rest.remove_prefix(1);
    return number;
  }
  return !rest.empty() && (is_letter(rest.front()) || rest.front() == '.') ? NAN : number;
}

}  // namespace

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
  return replace_all(
      size < 1e-3 || size >= 100 ? fmt::format("{:.1e}", value) : fmt::format("{:#.3g}", value), "-", "−");
}

std::string format_vector(const Value& value, int decimals, bool steady) {
  std::vector<std::string> parts;
  for (int i = 0; i < std::min(value.size, 4); ++i) {
    parts.push_back(format_number(value.xyzw()[i], decimals, steady ? std::max(decimals + 3, 6) : 0));
  }
  return value.size == 1 ? parts.front() : fmt::format("({})", fmt::join(parts, ", "));
}

std::optional<std::vector<double>> parse_numbers(std::string_view text) {
  const std::string plain =
      replace_all(replace_all(replace_all(lower_case(text), "−", "-"), "×", " "), "\u00A0", " ");
  std::vector<double> numbers;
  for (std::string_view rest = plain; !rest.empty();) {
    if (std::string_view(" \t\r\n,;:=()[]{}<>\"'+").find(rest.front()) != std::string_view::npos) {
      rest.remove_prefix(1);
    } else if (is_letter(rest.front())) {
      const std::string_view name = take_name(rest);
      if (name == "nan" || name.starts_with("inf")) return std::nullopt;
      if (rest.size() > 1 && rest.front() == '.' && is_letter(rest[1])) rest.remove_prefix(1);
    } else if (rest.front() == '/' && !numbers.empty()) {
      rest = trimmed(rest.substr(1));
      numbers.back() /= take_number(rest);
    } else {
      numbers.push_back(take_number(rest));
    }
    if (!numbers.empty() && !std::isfinite(numbers.back())) return std::nullopt;
  }
  return numbers;
}

std::optional<glm::dvec3> parse_direction(std::string_view text) {
  auto direction = parse_vector<3>(text);
  if (const auto four = parse_vector<4>(text); four && four->w == 0) direction = glm::dvec3(*four);
  return direction == glm::dvec3(0) ? std::nullopt : direction;
}

}  // namespace pickray
