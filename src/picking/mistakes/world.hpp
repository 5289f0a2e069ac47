// Mistakes on the way from view space to the world.
#pragma once

#include "picking/mistakes/program.hpp"

namespace pickray::mistakes {

struct ViewNotInverted {
  static constexpr MistakeInfo words{
      .key = Mistake::view_not_inverted,
      .id = "view-not-inverted",
      .cause = "The direction is turned by V, not by V⁻¹.",
      .symptom = "Right until the camera turns; then the ray turns the other way.",
      .fix = "Use the inverse of the view matrix: the camera's own transform.",
      .hidden_by = "a camera that is not turned"};

  static void make(Program& program) {
    if (program.unprojects()) {
      program.computes("M", "V × P⁻¹", [](Notes n, Was) { return Value(n["V"].matrix * n["P⁻¹"].matrix); });
    } else if (program.uses(Method::camera_basis)) {
      turn_axes(program);
    } else if (program.uses(Method::near_plane) && !program.lens.orthographic) {
      program.computes("p_world", "eye + V × (p_view, 0)", [](Notes n, Was) {
        return Value(n["eye"].xyz() + turned(n, n["p_view"].xyz()).xyz());
      });
    } else {
      program.computes("d_world", "V × (d_view, 0)",
                       [](Notes n, Was) { return turned(n, n["d_view"].xyz()); });
    }
  }

  static void turn_axes(Program& program) {
    program.computes("right", "V × (1, 0, 0, 0)", [](Notes n, Was) { return turned(n, {1, 0, 0}); });
    program.computes("up", "V × (0, 1, 0, 0)", [](Notes n, Was) { return turned(n, {0, 1, 0}); });
    if (program.rules.forward_z < 0) {
      program.computes("forward", "V × (0, 0, −1, 0)", [](Notes n, Was) { return turned(n, {0, 0, -1}); });
    } else {
      program.computes("forward", "V × (0, 0, 1, 0)", [](Notes n, Was) { return turned(n, {0, 0, 1}); });
    }
  }

  static Value turned(Notes n, glm::dvec3 direction) {
    return glm::dvec3(n["V"].matrix * glm::dvec4(direction, 0));
  }
};

struct ForwardSign {
  static constexpr MistakeInfo words{.key = Mistake::forward_sign,
                                     .id = "forward-sign",
                                     .cause = "The image plane is put behind the camera.",
                                     .symptom = "Nothing is hit, or something behind the camera is.",
                                     .fix = "Look along −z in OpenGL and Vulkan, and along +z in Direct3D.",
                                     .hidden_by = "nothing"};

  static void make(Program& program) {
    if (!program.unprojects()) program.negates(program.uses(Method::camera_basis) ? "forward" : "z_0");
  }
};

}  // namespace pickray::mistakes
