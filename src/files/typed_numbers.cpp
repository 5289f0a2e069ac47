#include "files/typed_numbers.hpp"

#include <algorithm>
#include <cmath>

#include "files/text.hpp"

namespace pickray {
namespace {

std::optional<PrintedNumbers> finite_numbers(std::string_view text, std::size_t wanted) {
  auto numbers = scan_numbers(text, {wanted});
  if (wanted == 3 && (!numbers || numbers->size() != 3)) {
    auto four = scan_numbers(text, {4});
    if (four && four->size() == 4 && (four->back().value == 0 || four->back().value == 1))
      numbers.emplace(four->begin(), four->end() - 1);
  }
  const auto is_finite = [](const PrintedNumber& number) { return std::isfinite(number.value); };
  return numbers && std::ranges::all_of(*numbers, is_finite) ? numbers : std::nullopt;
}

}  // namespace

std::optional<std::vector<double>> parse_numbers(std::string_view text, std::size_t wanted) {
  const auto numbers = finite_numbers(text, wanted);
  if (!numbers) return std::nullopt;
  std::vector<double> values(numbers->size());
  std::ranges::transform(*numbers, values.begin(), &PrintedNumber::value);
  return values;
}

RayText split_ray(std::string_view text) {
  const std::string lower = lower_case(text);
  const std::size_t origin = std::min(lower.find("orig"), lower.find("pos"));
  const std::size_t direction = lower.find("dir");
  if (origin == std::string::npos || direction == std::string::npos) return {"", lower};
  if (origin < direction) return {lower.substr(origin, direction - origin), lower.substr(direction)};
  return {lower.substr(origin), lower.substr(direction, origin - direction)};
}

std::optional<TypedRay> parse_ray(std::string_view text) {
  const RayText words = split_ray(text);
  const auto numbers = finite_numbers(words.direction, 3);
  if (!numbers || numbers->size() != 3) return std::nullopt;
  const glm::dvec3 direction{numbers->at(0).value, numbers->at(1).value, numbers->at(2).value};
  if (direction == glm::dvec3(0)) return std::nullopt;
  const int decimals = std::ranges::max_element(*numbers, {}, &PrintedNumber::decimals)->decimals;
  return TypedRay{direction, parse_vector<3>(words.origin), decimals == 2};
}

}  // namespace pickray
