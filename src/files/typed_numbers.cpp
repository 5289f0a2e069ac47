#include "files/typed_numbers.hpp"

#include <algorithm>
#include <cmath>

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
  const double number = take_leading_number(rest).value_or(NAN);
  if (rest.starts_with('f') || rest.starts_with('d') || rest.starts_with('x')) {
    rest.remove_prefix(1);
    return number;
  }
  return !rest.empty() && (is_letter(rest.front()) || rest.front() == '.') ? NAN : number;
}

}  // namespace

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
