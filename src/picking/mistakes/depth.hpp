// Mistakes in unprojecting a point.
#pragma once

#include "picking/mistakes/program.hpp"

namespace pickray::mistakes {

struct NoDivide {
  static constexpr MistakeInfo words{
      .key = Mistake::no_divide,
      .id = "no-divide",
      .cause = "The unprojected point is not divided by w.",
      .symptom = "The ray ignores the mouse, and heads for the world's origin.",
      .fix = "Divide x, y and z by w after multiplying by the inverse matrix.",
      .hidden_by = "an orthographic lens, where w is 1"};

  static void make(Program& program) {
    if (!program.unprojects()) return;
    program.computes("p_1", "h_1.xyz", [](Notes n, Was) { return Value(n["h_1"].xyz()); });
    program.computes("p_2", "h_2.xyz", [](Notes n, Was) { return Value(n["h_2"].xyz()); });
    if (!program.uses(Method::depth_buffer)) return;
    program.computes("p_hit", "h_hit.xyz", [](Notes n, Was) { return Value(n["h_hit"].xyz()); });
  }
};

struct DepthRange {
  static constexpr MistakeInfo words{
      .key = Mistake::depth_range,
      .id = "depth-range",
      .cause = "A 0..1 depth is used as a −1..1 one, or the reverse.",
      .symptom = "The point is on the right ray, but behind or in front of the surface.",
      .fix = "Use z = 2·depth − 1 in OpenGL, and z = depth in Direct3D and Vulkan.",
      .hidden_by = "a pixel where nothing is drawn"};

  static void make(Program& program) {
    if (!program.uses(Method::depth_buffer)) return;
    if (program.rules.lowest_ndc_z < 0) {
      program.computes("z_c", "depth", [](Notes n, Was) { return n["depth"]; });
    } else {
      program.computes("z_c", "2·depth − 1", [](Notes n, Was) { return Value(2 * n["depth"].number() - 1); });
    }
  }
};

struct DepthAsDistance {
  static constexpr MistakeInfo words{
      .key = Mistake::depth_as_distance,
      .id = "depth-as-distance",
      .cause = "The stored depth is treated as linear.",
      .symptom = "The point is on the right ray, but much too far away.",
      .fix = "Unproject the depth: under perspective it is 1 / view depth that is linear.",
      .hidden_by = "an orthographic lens, an infinite far plane or a pixel where nothing is drawn"};

  static void make(Program& program) {
    if (!program.uses(Method::depth_buffer) || !std::isfinite(program.lens.far_depth)) return;
    if (program.lens.reversed_z) {
      program.computes("p_hit", "p_2 + depth·(p_1 − p_2)", [](Notes n, Was) {
        return Value(glm::mix(n["p_2"].xyz(), n["p_1"].xyz(), n["depth"].number()));
      });
    } else {
      program.computes("p_hit", "p_1 + depth·(p_2 − p_1)", [](Notes n, Was) {
        return Value(glm::mix(n["p_1"].xyz(), n["p_2"].xyz(), n["depth"].number()));
      });
    }
  }
};

struct LengthAsDepth {
  static constexpr MistakeInfo words{
      .key = Mistake::length_as_depth,
      .id = "length-as-depth",
      .cause = "A distance along the ray is confused with a view depth.",
      .symptom = "The point is right at the centre, and further from the surface toward the corners.",
      .fix =
          "A view depth is measured along the line of sight: it is the distance times direction · forward.",
      .hidden_by = "a cursor at the centre or an orthographic lens"};

  static void make(Program& program) {
    if (!program.uses(Method::depth_buffer) || program.lens.orthographic) return;
    program.computes("p_hit", "eye + ((@) − eye)·|p_1 − eye|/n", [](Notes n, Was point) {
      const glm::dvec3 eye = n["eye"].xyz();
      return Value(eye + (point.xyz() - eye) * glm::distance(n["p_1"].xyz(), eye) / n["n"].number());
    });
  }
};

}  // namespace pickray::mistakes
