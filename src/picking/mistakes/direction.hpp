// Mistakes in the ray's origin and direction.
#pragma once

#include "picking/mistakes/program.hpp"

namespace pickray::mistakes {

struct PointAsDirection {
  static constexpr MistakeInfo words{
      .key = Mistake::point_as_direction,
      .id = "point-as-direction",
      .cause = "The world point is normalised as it is.",
      .symptom = "Right with the eye at the origin, and worse the further it moves.",
      .fix = "Subtract the eye before normalising, or transform with w = 0.",
      .hidden_by = "an eye at the origin or an orthographic lens"};

  static void make(Program& program) {
    if (program.uses(Method::unproject))
      program.computes("d_world", "p_2", [](Notes n, Was) { return n["p_2"]; });
    if (program.unprojects() || program.lens.orthographic) return;
    if (program.uses(Method::near_plane)) {
      program.computes("d_world", "p_world", [](Notes n, Was) { return n["p_world"]; });
    } else {
      program.computes("d_world", "eye + @", [](Notes n, Was d) { return Value(n["eye"].xyz() + d.xyz()); });
    }
  }
};

struct OrthoAsPerspective {
  static constexpr MistakeInfo words{
      .key = Mistake::ortho_as_perspective,
      .id = "ortho-as-perspective",
      .cause = "An orthographic ray is started at the eye.",
      .symptom = "Right at the centre, and fanning out where the rays should be parallel.",
      .fix = "Move the origin with the cursor, and keep the direction forward.",
      .hidden_by = "a perspective lens"};

  static void make(Program& program) {
    if (!program.lens.orthographic || program.uses(Method::depth_buffer)) return;
    program.computes("origin", "eye", [](Notes n, Was) { return n["eye"]; });
    if (program.uses(Method::unproject)) {
      program.computes("d_world", "p_2 − eye",
                       [](Notes n, Was) { return Value(n["p_2"].xyz() - n["eye"].xyz()); });
    } else if (program.uses(Method::camera_basis)) {
      program.computes("d_world", "@ + x_0·right + y_0·up", [](Notes n, Was d) {
        return Value(d.xyz() + n["x_0"].number() * n["right"].xyz() + n["y_0"].number() * n["up"].xyz());
      });
    } else {
      program.computes("d_view", "(x_0, y_0, z_0)", [](Notes n, Was) {
        return Value(glm::dvec3(n["x_0"].number(), n["y_0"].number(), n["z_0"].number()));
      });
    }
  }
};

}  // namespace pickray::mistakes
