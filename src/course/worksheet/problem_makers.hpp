// Each of these makes one kind of problem. Every direction is built from a 3-4-5 triangle, and every half
// angle has a simple tangent, so that the numbers stay short.
#pragma once

#include "course/worksheet/full_problems.hpp"
#include "course/worksheet/random_chooser.hpp"

namespace pickray {

FullProblem tilted_camera_problem(RandomChooser& random);
FullProblem view_matrix_problem(RandomChooser& random);
FullProblem projection_problem(RandomChooser& random);
FullProblem depth_problem(RandomChooser& random);

FullProblem plane_problem(RandomChooser& random);
FullProblem sphere_problem(RandomChooser& random);
FullProblem box_problem(RandomChooser& random);
FullProblem triangle_problem(RandomChooser& random);

}  // namespace pickray
