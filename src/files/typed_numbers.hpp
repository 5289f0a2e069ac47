// Numbers as people type them, and as their programs print them.
#pragma once

#include <glm/glm.hpp>
#include <optional>
#include <string_view>
#include <vector>

namespace pickray {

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
