// Parses vectors and rays that people type, or paste from their own program's output.
#pragma once

#include <glm/glm.hpp>

#include "files/printed_numbers.hpp"

namespace pickray {

// Reads "vec3(0.1, -0.2f, 1)", "[1 2 3]", "x=1; y=2", "800x600", "1/2" and the like. Returns nothing if any
// number is not finite. `wanted` is the expected count, which decides whether a comma is a separator or a
// decimal comma. If three are wanted, a fourth number of 0 or 1 is taken as the homogeneous coordinate w, and
// is dropped.
std::optional<std::vector<double>> parse_numbers(std::string_view text, std::size_t wanted = 0);

template <glm::length_t N>
std::optional<glm::vec<N, double>> parse_vector(std::string_view text) {
  const auto numbers = parse_numbers(text, N);
  if (!numbers || numbers->size() != N) return std::nullopt;
  glm::vec<N, double> vector{};
  for (glm::length_t i = 0; i < N; ++i) vector[i] = numbers->at(static_cast<std::size_t>(i));
  return vector;
}

// The text of each vector in "Origin: … Dir: …". Without those labels, the whole text is the direction.
struct RayText {
  std::string origin, direction;
};
RayText split_ray(std::string_view text);

struct TypedRay {
  glm::dvec3 direction;
  std::optional<glm::dvec3> origin{};
  bool has_two_decimals = false;  // the direction was rounded to two decimal places
  bool operator==(const TypedRay&) const = default;
};

// Returns nothing unless the direction is three finite numbers that are not all zero.
std::optional<TypedRay> parse_ray(std::string_view text);

}  // namespace pickray
