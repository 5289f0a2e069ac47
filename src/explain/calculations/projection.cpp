// The projection matrix in symbols, for every convention and projection.
#include <fmt/format.h>

#include "explain/calculations/builder.hpp"
#include "explain/numbers.hpp"

namespace pickray {
namespace {

// The formula of first·f + second·n, for factors of −1, 0 or 1. It has brackets if it is a sum.
std::string sum_of_f_and_n(int first, int second) {
  if (first == 0) return second < 0 ? "−n" : "n";
  if (second == 0) return first < 0 ? "−f" : "f";
  return fmt::format("{}(f {} n)", first < 0 ? "−" : "", first == second ? "+" : "−");
}

// The formula of factor·symbols.
std::string times(int factor, std::string_view symbols) {
  if (factor == 0 || symbols.empty()) return format_number(factor, 0);
  if (std::abs(factor) == 1) return fmt::format("{}{}", factor < 0 ? "−" : "", symbols);
  return fmt::format("{}·{}", format_number(factor, 0), symbols);
}

// The row that gives x or y, whose edges are `low` and `high`. `sign` is −1 for a y axis that points down.
std::array<std::string, 4> edge_row(const CameraSetup& setup, std::size_t axis, const char* low,
                                    const char* high, int sign) {
  std::array<std::string, 4> row{"0", "0", "0", "0"};
  if (setup.lens.shift[static_cast<int>(axis)] == 0) {
    row.at(axis) = fmt::format("{}/{}", times(sign, ""), high);
    return row;
  }
  row.at(axis) = fmt::format("{}/({} − {})", times(2 * sign, ""), high, low);
  const std::string centre = fmt::format("({0} + {1})/({0} − {1})", high, low);
  if (setup.lens.orthographic) {
    row[3] = times(-sign, centre);
  } else {
    row[2] = times(-sign * setup.rules().forward_z, centre);
  }
  return row;
}

// The row that maps the near and far planes to their depths in NDC.
std::array<std::string, 4> depth_row(const CameraSetup& setup) {
  const Frustum<double> camera = frustum_of(setup);
  const int forward_z = camera.rules.forward_z;
  const auto near_z = static_cast<int>(camera.near_z);
  const auto far_z = static_cast<int>(camera.far_z);
  const int span = far_z - near_z;
  if (camera.orthographic)
    return {"0", "0", times(forward_z * span, "") + "/(f − n)", sum_of_f_and_n(near_z, -far_z) + "/(f − n)"};
  if (std::isinf(camera.far_depth)) return {"0", "0", times(forward_z * far_z, ""), times(-span, "n")};
  return {"0", "0", sum_of_f_and_n(forward_z * far_z, -forward_z * near_z) + "/(f − n)",
          times(-span, "f·n") + "/(f − n)"};
}

}  // namespace

Calculation calculate_projection_matrix(CalculationBuilder& work) {
  const CameraSetup& setup = work.query.setup;
  const ConventionRules& rules = setup.rules();
  const bool orthographic = setup.lens.orthographic;
  for (const std::string_view id :
       {value_id::l, value_id::r, value_id::b, value_id::t, value_id::n, value_id::projection})
    work.given(id, work.noted[id]);
  work.given(value_id::f, setup.lens.far_depth);
  const MatrixFormulas matrix{
      edge_row(setup, 0, "l", "r", 1),
      edge_row(setup, 1, "b", "t", rules.ndc_y_up ? 1 : -1),
      depth_row(setup),
      {"0", "0", orthographic ? "0" : times(rules.forward_z, ""), orthographic ? "1" : "0"}};
  const glm::dmat4& projection = work.noted[value_id::projection].matrix;
  work.line(value_id::scale_x, matrix[0][0], projection[0].x);
  work.line(value_id::scale_y, matrix[1][1], projection[1].y);
  work.line(value_id::scale_z, matrix[2][2], projection[2].z);
  work.line(value_id::offset_z, matrix[2][3], projection[3].z);

  const Frustum<double> camera = frustum_of(setup);
  Calculation calculation =
      work.finish(fmt::format("r and t are the right and top edges of the image plane{}. The two entries for "
                              "z send the near plane n to depth {} in NDC, and the far plane f to {}.",
                              orthographic ? "" : " at distance 1", format_number(camera.near_z, 0),
                              format_number(camera.far_z, 0)),
                  fmt::format("The projection matrix P takes view space to clip space. Its last {} {}.",
                              rules.row_vectors ? "column" : "row",
                              orthographic ? "leaves w at 1" : "copies the view depth into w"));
  calculation.matrix = matrix;
  return calculation;
}

}  // namespace pickray
