// The camera's axes, and the view matrix that is built from them.
#include <fmt/format.h>

#include "explain/calculations/builder.hpp"
#include "explain/method_steps.hpp"
#include "explain/numbers.hpp"

namespace pickray {

Calculation calculate_basis(CalculationBuilder& work) {
  const Pose& pose = work.query.setup.pose;
  const Basis basis = basis_of(pose, work.query.setup.convention);
  const AxisFormulas formulas = axis_formulas(work.query.setup.rules());
  work.detail(value_id::eye, "", pose.position);
  work.detail(value_id::target, "", pose.target);
  const glm::dvec3 up_given = work.line(value_id::up_given, "", usable_up(pose));
  // The steps keep a second set of axes, which method 4 reads back from V⁻¹. Here there is only one.
  const auto with_plain_axes = [](std::string_view formula) {
    return substituted(substituted(formula, value_id::forward_axis, value_id::forward), value_id::right_axis,
                       value_id::right);
  };
  work.line(value_id::forward, "normalize(target − eye)", basis.forward);
  work.line(value_id::right, with_plain_axes(formulas.right), basis.right);
  work.line(value_id::up, with_plain_axes(formulas.up), basis.up);

  const double tilt = degrees_between(basis.forward, up_given) - 90;
  constexpr double level_degrees = 0.5;
  return work.finish(
      "A cross product is perpendicular to both of its vectors. If the camera is tilted, the product that "
      "gives right is shorter than 1, so it must be normalised.",
      std::abs(tilt) < level_degrees
          ? "The camera is level, so its true up vector equals the one that is passed in. Drag the target to "
            "tilt it."
          : fmt::format("The camera looks {} by {}°, so its true up vector leans by the same angle from the "
                        "one that is passed in.",
                        tilt > 0 ? "down" : "up", format_number(std::abs(tilt), 0)));
}

Calculation calculate_view_matrix(CalculationBuilder& work) {
  const ConventionRules& rules = work.query.setup.rules();
  const bool looks_along_minus_z = rules.forward_z < 0;
  work.detail(value_id::eye, "", work.noted[value_id::eye]);
  work.given(value_id::right, work.noted[value_id::right_axis]);
  work.given(value_id::up, work.noted[value_id::up_axis]);
  work.given(value_id::forward, work.noted[value_id::forward_axis]);
  const glm::dmat4 view = work.given(value_id::view_matrix, work.noted[value_id::view_matrix].matrix);
  const MatrixFormulas matrix{
      {{"right.x", "right.y", "right.z", "−dot(right, eye)"},
       {"up.x", "up.y", "up.z", "−dot(up, eye)"},
       looks_along_minus_z
           ? std::array<std::string, 4>{"−forward.x", "−forward.y", "−forward.z", "dot(forward, eye)"}
           : std::array<std::string, 4>{"forward.x", "forward.y", "forward.z", "−dot(forward, eye)"},
       {"0", "0", "0", "1"}}};
  work.line(value_id::move_x, matrix[0][3], view[3].x);
  work.line(value_id::move_y, matrix[1][3], view[3].y);
  work.line(value_id::move_z, matrix[2][3], view[3].z);
  const glm::dvec3 target = work.detail(value_id::target, "", work.query.setup.pose.target);
  work.line(value_id::target_view, "V × (target, 1)", glm::dvec3(view * glm::dvec4(target, 1)));

  Calculation calculation = work.finish(
      fmt::format(
          "The last {} of V moves the eye to the origin. As a check, V puts the target on the {}z axis.",
          rules.row_vectors ? "row" : "column", looks_along_minus_z ? "−" : "+"),
      fmt::format("The view matrix V takes world space to view space. Each {} measures a point along one of "
                  "the camera's axes.",
                  rules.row_vectors ? "column" : "row"));
  calculation.matrix = matrix;
  return calculation;
}

}  // namespace pickray
