// The full set of homework problems: tilted cameras, V, P, depth, and each intersection test.
#pragma once

#include <cstdint>

#include "course/lesson.hpp"

namespace pickray {

// Its text is written as in a lesson's JSON file, and its values are those of values_of().
struct FullProblem {
  struct Part {
    std::string question;
    Names answers;
    Names working;  // the course's formulas that lead to the answers, in order
    std::string remark{};
  };

  std::string title;
  Scene scene;
  std::string givens;
  std::vector<Part> parts;
};

inline constexpr int full_problem_kinds = 8;

// The same seed gives the same problems on every platform.
std::vector<FullProblem> make_full_problems(std::uint64_t seed, int count);

}  // namespace pickray
