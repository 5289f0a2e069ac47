// Mistakes with the matrices that unproject, and with w. M is V⁻¹ P⁻¹.
#pragma once

#include "picking/mistakes/program.hpp"

namespace pickray::mistakes {

inline glm::dvec4 through_m(Notes n, double z, double w) {
  return n["M"].matrix * glm::dvec4(n["x_ndc"].number(), n["y_ndc"].number(), z, w);
}

inline void starts_at_eye(Program& program) {
  program.computes("origin", "eye", [](Notes n, Was) { return n["eye"]; });
}

struct NdcAsVector {
  static constexpr MistakeInfo words{
      .key = Mistake::ndc_as_vector,
      .id = "ndc-as-vector",
      .cause = "NDC is unprojected as a direction, with w = 0.",
      .symptom = "The ray hardly follows the mouse, and points through the world's origin.",
      .fix = "Unproject points, with w = 1, and subtract them. Only V⁻¹ can take a direction.",
      .hidden_by = "an eye at the origin"};

  static void make(Program& program) {
    if (!program.uses(Method::unproject)) return;
    program.computes("d_world", "M × (x_ndc, y_ndc, 1, 0)",
                     [](Notes n, Was) { return Value(glm::dvec3(through_m(n, 1, 0))); });
    starts_at_eye(program);
  }
};

struct WKept {
  static constexpr MistakeInfo words{
      .key = Mistake::w_kept,
      .id = "w-kept",
      .cause = "After P⁻¹, x, y and z are divided by w, but w itself is kept.",
      .symptom = "Right with the eye at the origin; otherwise the ray starts far from the camera.",
      .fix = "Divide all four by w, so that V⁻¹ gets a point with w = 1.",
      .hidden_by = "an eye at the origin or an orthographic lens"};

  static void make(Program& program) {
    if (!program.uses(Method::unproject)) return;
    program.computes("p_1", "@ + (h_1.w − 1)·eye", [](Notes n, Was p) { return moved(n, p, n["h_1"]); });
    program.computes("p_2", "@ + (h_2.w − 1)·eye", [](Notes n, Was p) { return moved(n, p, n["h_2"]); });
  }

  // V⁻¹ adds the eye w times, in place of once.
  static Value moved(Notes n, Was point, Was undivided) {
    return point.xyz() + (undivided.xyzw().w - 1) * n["eye"].xyz();
  }
};

struct FarAtInfinity {
  static constexpr MistakeInfo words{
      .key = Mistake::far_at_infinity,
      .id = "far-at-infinity",
      .cause = "An infinite far plane is unprojected, and the result is taken for a point.",
      .symptom = "The ray leans toward the world's origin, or is NaN.",
      .fix =
          "There w is 0, so x, y and z are already the direction. Or unproject a depth short of the far "
          "plane.",
      .hidden_by = "a finite far plane"};

  static void make(Program& program) {
    if (!program.uses(Method::unproject) || std::isfinite(program.lens.far_depth)) return;
    program.computes("p_2", "M × (x_ndc, y_ndc, z_far, 1)",
                     [](Notes n, Was) { return Value(glm::dvec3(through_m(n, n["z_far"].number(), 1))); });
  }
};

struct ProductOrder {
  static constexpr MistakeInfo words{
      .key = Mistake::product_order,
      .id = "product-order",
      .cause = "The matrices are multiplied in the wrong order.",
      .symptom = "The ray starts near the world's origin, and has nothing to do with the view.",
      .fix = "Invert P × V for column vectors, or V × P for row vectors.",
      .hidden_by = "a camera at the origin that is not turned"};

  static void make(Program& program) {
    if (!program.uses(Method::unproject)) return;
    program.computes("M", "P⁻¹ × V⁻¹", [](Notes n, Was) { return Value(n["P⁻¹"].matrix * n["V⁻¹"].matrix); });
  }
};

struct ProjectForUnproject {
  static constexpr MistakeInfo words{.key = Mistake::project_for_unproject,
                                     .id = "project-for-unproject",
                                     .cause = "The cursor is projected, where it should be unprojected.",
                                     .symptom = "The ray points near the world's origin, and barely moves.",
                                     .fix = "Use the inverse of P × V: unproject, not project.",
                                     .hidden_by = "nothing"};

  static void make(Program& program) {
    if (!program.uses(Method::unproject)) return;
    program.computes("M", "P × V", [](Notes n, Was) { return Value(n["P"].matrix * n["V"].matrix); });
    program.computes("h_2", "M × (x_ndc, y_ndc, 0.5, 1)",
                     [](Notes n, Was) { return Value(through_m(n, 0.5, 1)); });
    program.computes("d_world", "p_2 − eye",
                     [](Notes n, Was) { return Value(n["p_2"].xyz() - n["eye"].xyz()); });
    starts_at_eye(program);
  }
};

}  // namespace pickray::mistakes
