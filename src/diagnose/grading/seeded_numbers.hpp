// Random numbers for the assignment's questions.
#pragma once

#include <glm/glm.hpp>
#include <random>

namespace pickray {

// std::mt19937_64 gives the same numbers on every platform. The standard distributions do not, so they are
// not used.
class SeededNumbers {
 public:
  SeededNumbers(std::uint64_t seed, std::size_t level) {
    std::seed_seq sequence{seed >> 32U, seed & 0xFFFFFFFFU, std::uint64_t{level}};
    engine_.seed(sequence);
  }

  int whole(int low, int high) {
    return low + static_cast<int>(engine_() % static_cast<std::uint64_t>(high - low + 1));
  }
  bool chance(int percent) { return whole(1, 100) <= percent; }
  // It has two decimals, so that a question is easy to read.
  double between(double low, double high) {
    return whole(static_cast<int>(std::lround(100 * low)), static_cast<int>(std::lround(100 * high))) / 100.0;
  }
  // With braces, C++ evaluates the three calls from left to right on every compiler.
  glm::dvec3 vector(double low, double high) {
    return glm::dvec3{between(low, high), between(low, high), between(low, high)};
  }

 private:
  std::mt19937_64 engine_;
};

}  // namespace pickray
