// The basic set of homework problems: from a cursor to the floor, with numbers that can be worked on paper.
#pragma once

#include <cstdint>

#include "scene/scene.hpp"

namespace pickray {

struct Problem {
  std::string title;
  Scene scene;                 // with a window, and the ray pinned at the problem's cursor
  std::optional<Mistake> bug;  // for a problem that asks which mistake gave a wrong direction
};

// The same seed gives the same problems on every platform.
std::vector<Problem> make_problems(std::uint64_t seed, int count);

}  // namespace pickray
