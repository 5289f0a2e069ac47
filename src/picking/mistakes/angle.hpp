// Mistakes with the field of view. θ is half of it, k its tangent, and k_x and k_y are half the window.
#pragma once

#include "picking/mistakes/program.hpp"

namespace pickray::mistakes {

struct FovNotHalved {
  static constexpr MistakeInfo words{.key = Mistake::fov_not_halved,
                                     .id = "fov-not-halved",
                                     .cause = "The tangent is taken of the whole angle.",
                                     .symptom = "Right at the centre, and racing outward from it.",
                                     .fix = "Use tan(fov / 2).",
                                     .hidden_by = "a cursor at the centre or an orthographic lens"};

  static void make(Program& program) {
    if (program.lens.orthographic) return;
    program.computes("θ", "2·(@)", [](Notes, Was half) { return Value(2 * half.number()); });
  }
};

struct FovInDegrees {
  static constexpr MistakeInfo words{
      .key = Mistake::fov_in_degrees,
      .id = "fov-in-degrees",
      .cause = "Degrees are given to tan.",
      .symptom = "Right at the centre; elsewhere scaled or mirrored, erratically as the angle changes.",
      .fix = "Convert the angle to radians first.",
      .hidden_by = "a cursor at the centre or an orthographic lens"};

  static void make(Program& program) {
    if (program.lens.orthographic) return;
    program.computes("k", "tan(θ)", [](Notes n, Was) { return Value(std::tan(n["θ"].number())); });
  }
};

struct FovAxisSwapped {
  static constexpr MistakeInfo words{
      .key = Mistake::fov_axis_swapped,
      .id = "fov-axis-swapped",
      .cause = "The vertical angle is taken for the horizontal, or the reverse.",
      .symptom = "Right at the centre, and scaled about it by the aspect ratio.",
      .fix = "Use the axis that your projection uses: glm::perspective takes the vertical angle.",
      .hidden_by = "a square viewport or an orthographic lens"};

  static void make(Program& program) {
    if (program.lens.orthographic) return;
    if (program.lens.fov_is_horizontal) {
      program.computes("k_x", "k·a", [](Notes n, Was) { return Value(n["k"].number() * n["a"].number()); });
      program.computes("k_y", "k", [](Notes n, Was) { return n["k"]; });
    } else {
      program.computes("k_x", "k", [](Notes n, Was) { return n["k"]; });
      program.computes("k_y", "k/a", [](Notes n, Was) { return Value(n["k"].number() / n["a"].number()); });
    }
  }
};

struct AngleLinear {
  static constexpr MistakeInfo words{
      .key = Mistake::angle_linear,
      .id = "angle-linear",
      .cause = "The ray is turned by a share of the angle, with no tangent.",
      .symptom = "Right at the centre and the edges, and short of the cursor between them.",
      .fix = "Pixels are evenly spaced on the image plane, not in angle: use x·tan(fov / 2).",
      .hidden_by = "a cursor at the centre, a narrow lens or an orthographic one"};

  static void make(Program& program) {
    if (program.lens.orthographic || !program.uses(Method::near_plane, Method::camera_basis)) return;
    program.computes("x_0", "tan(x_ndc·atan(r))", [](Notes n, Was) { return turned(n["x_ndc"], n["r"]); });
    program.computes("y_0", "tan(y_ndc·atan(t))", [](Notes n, Was) { return turned(n["y_ndc"], n["t"]); });
    if (!program.rules.ndc_y_up) program.negates("y_0");
  }

  static Value turned(Was share, Was edge) { return std::tan(share.number() * std::atan(edge.number())); }
};

}  // namespace pickray::mistakes
