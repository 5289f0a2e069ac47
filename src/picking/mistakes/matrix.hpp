// Mistakes with the unprojection matrix, and with the homogeneous coordinate w.
// The notebook calls that matrix M. It is V⁻¹ P⁻¹.
#pragma once

#include "picking/mistakes/program.hpp"

namespace pickray::mistakes {

// The unprojection matrix times (x_ndc, y_ndc, z, w).
inline glm::dvec4 through_m(Notes n, double z, double w) {
  return n["M"].matrix * glm::dvec4(n["x_ndc"].number(), n["y_ndc"].number(), z, w);
}

struct NdcAsVector {
  static constexpr MistakeInfo words{
      .key = Mistake::ndc_as_vector,
      .id = "ndc-as-vector",
      .cause = "The NDC position is unprojected as a direction, with w = 0.",
      .symptom = "The ray hardly follows the mouse, and points through the world's origin.",
      .fix =
          "Unproject two points, with w = 1, and subtract them. A direction can go through V⁻¹, but not "
          "through P⁻¹.",
      .hidden_by = "nothing",
      .title = "NDC is unprojected with w = 0"};
  static constexpr MistakeTraits traits{
      .stage = Stage::ray, .rank = 230, .pattern = Pattern::wrong_matrix, .variant_count = 2};

  static void make(Program& program) {
    if (!program.uses(Method::unproject)) return;
    if (program.variant == 1) {
      program.computes("d_world", "M × (x_ndc, y_ndc, −1, 0)",
                       [](Notes n, Original) { return Value(glm::dvec3(through_m(n, -1, 0))); });
    } else {
      program.computes("d_world", "M × (x_ndc, y_ndc, 1, 0)",
                       [](Notes n, Original) { return Value(glm::dvec3(through_m(n, 1, 0))); });
    }
    starts_at_eye(program);
  }
};

struct WKept {
  static constexpr MistakeInfo words{
      .key = Mistake::w_kept,
      .id = "w-kept",
      .cause =
          "The program applies P⁻¹ and V⁻¹ separately. Between them it divides x, y and z by w, but does not "
          "set w to 1.",
      .symptom =
          "Picking is correct while the eye is at the origin. Otherwise the ray starts far from the camera.",
      .fix = "Divide all four coordinates by w, so that V⁻¹ is applied to a point with w = 1.",
      .hidden_by = "an eye at the origin, or an orthographic projection",
      .title = "The old w is kept after the divide"};
  static constexpr MistakeTraits traits{
      .stage = Stage::ray, .rank = 240, .needs = Needs::perspective, .pattern = Pattern::wrong_matrix};

  static void make(Program& program) {
    if (!program.uses(Method::unproject)) return;
    program.computes("p_1", "@ + (h_1.w − 1)·eye", [](Notes n, Original p) { return moved(n, p, n["h_1"]); });
    program.computes("p_2", "@ + (h_2.w − 1)·eye", [](Notes n, Original p) { return moved(n, p, n["h_2"]); });
  }

  // V⁻¹ now adds the eye w times instead of once.
  static Value moved(Notes n, Original point, const Value& undivided) {
    return point.xyz() + (undivided.xyzw().w - 1) * n["eye"].xyz();
  }
};

struct FarAtInfinity {
  static constexpr MistakeInfo words{.key = Mistake::far_at_infinity,
                                     .id = "far-at-infinity",
                                     .cause =
                                         "The far plane is at infinity. The program unprojects the cursor at "
                                         "that depth, and uses the result as a point.",
                                     .symptom = "The ray leans toward the world's origin, or is NaN.",
                                     .fix =
                                         "On an infinite far plane w is 0, so use x, y and z directly as the "
                                         "direction. You can also unproject a nearer depth.",
                                     .hidden_by = "a finite far plane",
                                     .title = "An infinite far plane is used"};
  static constexpr MistakeTraits traits{
      .stage = Stage::ray, .rank = 250, .needs = Needs::infinite_far_plane, .pattern = Pattern::wrong_matrix};

  static void make(Program& program) {
    if (!program.uses(Method::unproject) || std::isfinite(program.lens.far_depth)) return;
    program.computes("p_2", "M × (x_ndc, y_ndc, z_far, 1)", [](Notes n, Original) {
      return Value(glm::dvec3(through_m(n, n["z_far"].number(), 1)));
    });
  }
};

struct ProductOrder {
  static constexpr MistakeInfo words{
      .key = Mistake::product_order,
      .id = "product-order",
      .cause = "The view and projection matrices are multiplied in the wrong order.",
      .symptom = "The ray starts near the world's origin, and is unrelated to the view.",
      .fix = "Invert P × V if you use column vectors, or V × P if you use row vectors.",
      .hidden_by = "a camera that is at the origin and is not rotated",
      .title = "P and V are in the wrong order"};
  static constexpr MistakeTraits traits{.stage = Stage::ray, .rank = 260, .pattern = Pattern::wrong_matrix};

  static void make(Program& program) {
    if (!program.uses(Method::unproject)) return;
    program.computes("M", "P⁻¹ × V⁻¹",
                     [](Notes n, Original) { return Value(n["P⁻¹"].matrix * n["V⁻¹"].matrix); });
  }
};

struct ProjectForUnproject {
  static constexpr MistakeInfo words{.key = Mistake::project_for_unproject,
                                     .id = "project-for-unproject",
                                     .cause = "The cursor is projected instead of unprojected.",
                                     .symptom = "The ray points near the world's origin, and barely moves.",
                                     .fix = "Multiply by the inverse of P × V, not by P × V itself.",
                                     .hidden_by = "nothing",
                                     .title = "PV is not inverted"};
  static constexpr MistakeTraits traits{
      .stage = Stage::ray, .rank = 270, .pattern = Pattern::wrong_matrix, .variant_count = 2};

  static void make(Program& program) {
    if (!program.uses(Method::unproject)) return;
    program.computes("M", "P × V", [](Notes n, Original) { return Value(n["P"].matrix * n["V"].matrix); });
    if (program.variant == 1) return;  // It makes no other change to the method.

    // This is three.js's usual recipe, with project() in place of unproject().
    program.computes("h_2", "M × (x_ndc, y_ndc, 0.5, 1)",
                     [](Notes n, Original) { return Value(through_m(n, 0.5, 1)); });
    program.computes("d_world", "p_2 − eye",
                     [](Notes n, Original) { return Value(n["p_2"].xyz() - n["eye"].xyz()); });
    starts_at_eye(program);
  }
};

}  // namespace pickray::mistakes
