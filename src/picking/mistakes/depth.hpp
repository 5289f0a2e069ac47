// Mistakes in the perspective divide, and in turning a depth-buffer value into a point.
#pragma once

#include "picking/mistakes/program.hpp"

namespace pickray::mistakes {

// Moves the point toward the eye, until its distance from the eye is what its view depth was.
inline void measures_depth_along_ray(Program& program) {
  program.computes("p_hit", "eye + ((@) − eye)·n/|p_1 − eye|", [](Notes n, Original point) {
    const glm::dvec3 eye = n["eye"].xyz();
    return Value(eye + (point.xyz() - eye) * n["n"].number() / glm::distance(n["p_1"].xyz(), eye));
  });
}

struct NoDivide {
  static constexpr MistakeInfo words{
      .key = Mistake::no_divide,
      .id = "no-divide",
      .cause = "The unprojected point is not divided by w.",
      .symptom = "The ray ignores the mouse, and points at the world's origin.",
      .fix = "After you multiply by (PV)⁻¹, divide x, y and z by w.",
      .hidden_by = "an orthographic projection, where w is 1",
      .title = "The perspective divide is missing"};
  static constexpr MistakeTraits traits{.stage = Stage::ray,
                                        .rank = 140,
                                        .is_common = true,
                                        .needs = Needs::perspective,
                                        .pattern = Pattern::wrong_matrix};

  static void make(Program& program) {
    if (!program.unprojects()) return;
    program.computes("p_1", "h_1.xyz", [](Notes n, Original) { return Value(n["h_1"].xyz()); });
    program.computes("p_2", "h_2.xyz", [](Notes n, Original) { return Value(n["h_2"].xyz()); });
    if (!program.uses(Method::depth_buffer)) return;
    program.computes("p_hit", "h_hit.xyz", [](Notes n, Original) { return Value(n["h_hit"].xyz()); });
  }
};

struct DepthRange {
  static constexpr MistakeInfo words{
      .key = Mistake::depth_range,
      .id = "depth-range",
      .cause = "A depth in the range 0..1 is used as one in the range −1..1, or the reverse.",
      .symptom = "The point is on the correct ray, but behind the surface or in front of it.",
      .fix = "Use z = 2·depth − 1 in OpenGL, and z = depth in Direct3D and Vulkan.",
      .hidden_by = "a pixel where nothing is drawn",
      .title = "The depth range is wrong"};
  static constexpr MistakeTraits traits{.stage = Stage::depth, .rank = 160, .is_common = true};

  static void make(Program& program) {
    if (!program.uses(Method::depth_buffer)) return;
    if (program.rules.lowest_ndc_z < 0) {
      program.computes("z_c", "depth", [](Notes n, Original) { return n["depth"]; });
    } else {
      program.computes("z_c", "2·depth − 1",
                       [](Notes n, Original) { return Value(2 * n["depth"].number() - 1); });
    }
  }
};

struct DepthAsDistance {
  static constexpr MistakeInfo words{
      .key = Mistake::depth_as_distance,
      .id = "depth-as-distance",
      .cause = "The depth-buffer value is treated as linear in distance.",
      .symptom = "The point is on the correct ray, but much too far away.",
      .fix =
          "Unproject the depth-buffer value. Under perspective it is linear in 1 / view depth, not in the "
          "view depth.",
      .hidden_by = "an orthographic projection, an infinite far plane, or a pixel where nothing is drawn",
      .title = "Depth is treated as linear"};
  static constexpr MistakeTraits traits{
      .stage = Stage::depth, .rank = 290, .is_common = true, .variant_count = 2};

  static void make(Program& program) {
    if (!program.uses(Method::depth_buffer) || !std::isfinite(program.lens.far_depth)) return;
    if (program.lens.reversed_z) {
      program.computes("p_hit", "p_2 + depth·(p_1 − p_2)", [](Notes n, Original) {
        return Value(glm::mix(n["p_2"].xyz(), n["p_1"].xyz(), n["depth"].number()));
      });
    } else {
      program.computes("p_hit", "p_1 + depth·(p_2 − p_1)", [](Notes n, Original) {
        return Value(glm::mix(n["p_1"].xyz(), n["p_2"].xyz(), n["depth"].number()));
      });
    }
    if (program.variant == 1) measures_depth_along_ray(program);
  }
};

struct LengthAsDepth {
  static constexpr MistakeInfo words{
      .key = Mistake::length_as_depth,
      .id = "length-as-depth",
      .cause = "A distance along the ray is confused with a view depth.",
      .symptom = "The point is correct at the centre, and moves further from the surface toward the corners.",
      .fix =
          "View depth is measured along the camera's forward axis. It equals the distance along the ray "
          "multiplied by dot(direction, forward).",
      .hidden_by = "a cursor at the centre of the viewport, or an orthographic projection",
      .title = "A distance is used as a view depth"};
  static constexpr MistakeTraits traits{.stage = Stage::depth,
                                        .rank = 280,
                                        .needs = Needs::perspective,
                                        .needs_wide_view = true,
                                        .variant_count = 2};

  static void make(Program& program) {
    if (!program.uses(Method::depth_buffer) || program.lens.orthographic) return;
    if (program.variant == 1) return measures_depth_along_ray(program);  // the opposite confusion
    program.computes("p_hit", "eye + ((@) − eye)·|p_1 − eye|/n", [](Notes n, Original point) {
      const glm::dvec3 eye = n["eye"].xyz();
      return Value(eye + (point.xyz() - eye) * glm::distance(n["p_1"].xyz(), eye) / n["n"].number());
    });
  }
};

}  // namespace pickray::mistakes
