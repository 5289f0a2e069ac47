#include "course/worksheet/full_problems.hpp"

#include <array>
#include <utility>

#include "course/worksheet/problem_makers.hpp"

namespace pickray {

std::vector<FullProblem> make_full_problems(std::uint64_t seed, int count) {
  constexpr std::array makers{tilted_camera_problem, view_matrix_problem, projection_problem,
                              depth_problem,         plane_problem,       sphere_problem,
                              box_problem,           triangle_problem};
  static_assert(makers.size() == full_problem_kinds);
  RandomChooser random(seed);
  std::vector<FullProblem> problems;
  for (std::size_t i = 0; std::cmp_less(i, count); ++i)
    problems.push_back(makers.at(i % makers.size())(random));
  return problems;
}

}  // namespace pickray
