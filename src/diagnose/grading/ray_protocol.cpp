#include "diagnose/grading/ray_protocol.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "diagnose/report/rounding.hpp"
#include "picking/frustum.hpp"

namespace pickray {
namespace {

// A question cannot express reversed Z or an infinite far plane. Neither of them changes a ray.
CameraSetup simplified_for_question(CameraSetup setup) {
  constexpr double greatest_far_to_near_ratio = 1e4;  // floats can still unproject such a far plane
  Lens& lens = setup.lens;
  lens = with_fov_axis(lens, false, setup.aspect());
  lens.reversed_z = false;
  if (!lens.orthographic)
    lens.far_depth = std::min(lens.far_depth, greatest_far_to_near_ratio * lens.near_depth);
  setup.pose.up = usable_up(setup.pose);
  return setup;
}

// The user's program may convert the matrices to floats, so this allows for that rounding error.
ReportedSetup setup_in_floats(const CameraSetup& setup) {
  ReportedSetup reported = reported_setup_of(simplified_for_question(setup));
  for (std::optional<RoundedMatrix>* matrix : {&reported.view, &reported.projection}) {
    RoundedMatrix& m = matrix->value();
    for (int column = 0; column < 4; ++column) m.error[column] = float_rounding * glm::abs(m.value[column]);
  }
  // The program is free to ignore the matrices, and to use the eye, the target and the up vector instead.
  reported.might_have_no_matrices = true;
  reported.look_at.up = RoundedVector{usable_up(setup.pose)};
  return reported;
}

// The allowed error is capped, so that a program cannot pass by printing fewer digits. For numbers up to 1,
// the cap is the error of rounding to three decimals. For larger numbers, it grows in proportion.
RoundedVector answer_vector(const PrintedNumbers& numbers, std::size_t first, const Rounding& rounding) {
  constexpr double three_decimals_error = 5e-4;
  RoundedVector vector;
  for (int axis = 0; axis < 3; ++axis) {
    const double value = numbers.at(first + static_cast<std::size_t>(axis)).value;
    vector.value[axis] = std::abs(value) < largest_reported_number ? value : NAN;
    vector.error[axis] =
        std::min(rounding.error_of(value), three_decimals_error * std::max(1.0, std::abs(value)));
  }
  return vector;
}

}  // namespace

std::string question_line(const Question& question) {
  const CameraSetup setup = simplified_for_question(question.setup);
  const auto& [convention, screen, pose, lens] = setup;
  std::vector<double> numbers;
  const auto add = [&](auto vector) {
    for (int i = 0; i < vector.length(); ++i) numbers.push_back(vector[i] + 0.0);  // adding 0 turns −0 into 0
  };
  add(question.cursor);
  add(screen.size);
  add(screen.framebuffer);
  add(glm::ivec4(screen.viewport.x, screen.viewport.y, screen.viewport.width, screen.viewport.height));
  add(pose.position);
  add(pose.target);
  add(pose.up);
  add(glm::dvec4(lens.fov_degrees, lens.orthographic ? lens.ortho_height : 0, lens.near_depth,
                 lens.far_depth));
  const Frustum<double> frustum = frustum_of(setup);
  for (const glm::dmat4& matrix : {frustum.view_from_world.matrix, frustum.clip_from_view.matrix}) {
    for (int column = 0; column < 4; ++column) add(matrix[column]);
  }
  return fmt::format("{}\n", fmt::join(numbers, " "));
}

std::string question_text(const Question& question) {
  const auto [convention, screen, pose, lens] = simplified_for_question(question.setup);
  const auto list = [](auto vector) {
    return fmt::format("({})", fmt::join(&vector.x, &vector.x + vector.length(), ", "));
  };
  return fmt::format(
      "  cursor {}, window {}, framebuffer {}, viewport {}\n  eye {}, target {}, up {}\n  fov_y {}°, "
      "ortho_height {}, near {}, far {}\n",
      list(question.cursor), list(screen.size), list(screen.framebuffer),
      list(glm::ivec4(screen.viewport.x, screen.viewport.y, screen.viewport.width, screen.viewport.height)),
      list(pose.position), list(pose.target), list(pose.up), lens.fov_degrees,
      lens.orthographic ? lens.ortho_height : 0, lens.near_depth, lens.far_depth);
}

Answer answer_from(const Question& question, const PrintedNumbers& numbers) {
  Rounding rounding;
  rounding.learn_from(numbers);
  Answer answer{question, answer_vector(numbers, 0, rounding), answer_vector(numbers, 3, rounding)};
  answer.printed_error = 0.5 * std::pow(10.0, -rounding.decimals());

  // For a very short vector, the rounding error is so large that any direction would pass. So the allowed
  // error is limited to a fraction of the vector's length.
  constexpr double greatest_relative_error = 1e-3;
  RoundedVector& direction = answer.direction;
  direction.error = glm::min(direction.error, greatest_relative_error * glm::length(direction.value));
  return answer;
}

Report report_of(const std::vector<Answer>& answers) {
  Report report;
  for (const Answer& answer : answers) {
    const ReportedSetup reported = setup_in_floats(answer.question.setup);
    if (report.setups.empty() || report.setups.back() != reported) report.setups.push_back(reported);
    report.clicks.push_back(
        {report.setups.size() - 1, answer.question.cursor, answer.origin, answer.direction});
  }
  return report;
}

}  // namespace pickray
