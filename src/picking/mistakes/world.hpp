// Mistakes in going from view space to world space.
#pragma once

#include "picking/mistakes/program.hpp"

namespace pickray::mistakes {

struct ViewNotInverted {
  static constexpr MistakeInfo words{
      .key = Mistake::view_not_inverted,
      .id = "view-not-inverted",
      .cause = "The direction is transformed by the view matrix V instead of its inverse.",
      .symptom = "Picking is correct until the camera rotates. Then the ray rotates the opposite way.",
      .fix = "Use the inverse of the view matrix, which is the camera-to-world transform.",
      .hidden_by = "a camera that is not rotated",
      .title = "The view matrix is not inverted"};
  static constexpr MistakeTraits traits{.stage = Stage::ray, .rank = 120, .is_common = true};

  static void make(Program& program) {
    if (program.unprojects()) {
      program.computes("M", "V × P⁻¹",
                       [](Notes n, Original) { return Value(n["V"].matrix * n["P⁻¹"].matrix); });
    } else if (program.uses(Method::camera_basis)) {
      turn_axes(program);
    } else if (program.uses(Method::near_plane) && !program.lens.orthographic) {
      program.computes("p_world", "eye + V × (p_view, 0)", [](Notes n, Original) {
        return Value(n["eye"].xyz() + turned(n, n["p_view"].xyz()).xyz());
      });
    } else {
      program.computes("d_world", "V × (d_view, 0)",
                       [](Notes n, Original) { return turned(n, n["d_view"].xyz()); });
    }
  }

  static void turn_axes(Program& program) {
    program.computes("right", "V × (1, 0, 0, 0)", [](Notes n, Original) { return turned(n, {1, 0, 0}); });
    program.computes("up", "V × (0, 1, 0, 0)", [](Notes n, Original) { return turned(n, {0, 1, 0}); });
    if (program.rules.forward_z < 0) {
      program.computes("forward", "V × (0, 0, −1, 0)", [](Notes n, Original) {
        return turned(n, {0, 0, -1});
      });
    } else {
      program.computes("forward", "V × (0, 0, 1, 0)", [](Notes n, Original) { return turned(n, {0, 0, 1}); });
    }
  }

  // V times a direction.
  static Value turned(Notes n, glm::dvec3 direction) {
    return glm::dvec3(n["V"].matrix * glm::dvec4(direction, 0));
  }
};

struct ForwardSign {
  static constexpr MistakeInfo words{.key = Mistake::forward_sign,
                                     .id = "forward-sign",
                                     .cause = "The image plane is placed behind the camera.",
                                     .symptom = "The ray hits nothing, or hits something behind the camera.",
                                     .fix =
                                         "The camera looks along −z in OpenGL and Vulkan, and along +z in "
                                         "Direct3D. Give the image plane's z that sign.",
                                     .hidden_by = "nothing",
                                     .title = "The camera looks backward"};
  static constexpr MistakeTraits traits{.stage = Stage::ray, .rank = 110, .is_common = true};

  static void make(Program& program) {
    if (!program.unprojects()) program.negates(program.uses(Method::camera_basis) ? "forward" : "z_0");
  }
};

}  // namespace pickray::mistakes
