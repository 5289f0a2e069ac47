// Numbers as people should see them, and as they type them.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "picking/notebook.hpp"

namespace pickray {

// With a real minus sign, and never "-0.000" or "nan". `width` pads on the left, in characters.
std::string format_number(double value, int decimals = 3, int width = 0);

// Three significant digits, for errors and costs, whose size is the point.
std::string format_magnitude(double value);

// "(x, y, z)". Steady numbers keep room for a sign, so that digits do not move.
std::string format_vector(const Value& value, int decimals = 3, bool steady = false);

std::size_t character_count(std::string_view utf8);

// Reads "vec3(0.1, -0.2f, 1)", "[1 2 3]", "x=1; y=2", "800x600", "1/2" and the like. None if anything is not
// finite.
std::optional<std::vector<double>> parse_numbers(std::string_view text);

template <glm::length_t N>
std::optional<glm::vec<N, double>> parse_vector(std::string_view text) {
  const auto numbers = parse_numbers(text);
  if (!numbers || numbers->size() != N) return std::nullopt;
  glm::vec<N, double> vector{};
  for (glm::length_t i = 0; i < N; ++i) vector[i] = numbers->at(static_cast<std::size_t>(i));
  return vector;
}

// Three numbers that are not all zero, or four with w = 0.
std::optional<glm::dvec3> parse_direction(std::string_view text);

}  // namespace pickray
