// Mistakes in working out the camera's right and up vectors. A left-handed camera swaps each cross product.
#pragma once

#include "picking/mistakes/program.hpp"

namespace pickray::mistakes {

struct RightNotNormalised {
  static constexpr MistakeInfo words{
      .key = Mistake::right_not_normalised,
      .id = "right-not-normalised",
      .cause =
          "The right vector is a cross product that is not normalised. The up vector is made from it, so "
          "both are too short.",
      .symptom =
          "Picking is correct while the camera is level. When it looks up or down, the picked position is "
          "too close to the centre.",
      .fix = "Normalise the cross product of forward and the up vector that you give to lookAt.",
      .hidden_by = "a level camera",
      .title = "Right is not normalised"};
  static constexpr MistakeTraits traits{.stage = Stage::axes, .rank = 400};

  static void make(Program& program) {
    if (program.rules.forward_z < 0) {
      program.computes("right_axis", "cross(forward_axis, up_given)",
                       [](Notes n, Original) { return cross(n, "forward_axis", "up_given"); });
      program.computes("up_axis", "@",
                       [](Notes n, Original) { return cross(n, "right_axis", "forward_axis"); });
    } else {
      program.computes("right_axis", "cross(up_given, forward_axis)",
                       [](Notes n, Original) { return cross(n, "up_given", "forward_axis"); });
      program.computes("up_axis", "@",
                       [](Notes n, Original) { return cross(n, "forward_axis", "right_axis"); });
    }
  }

  static Value cross(Notes n, std::string_view left, std::string_view right) {
    return glm::cross(n[left].xyz(), n[right].xyz());
  }
};

struct UpNotRebuilt {
  static constexpr MistakeInfo words{.key = Mistake::up_not_rebuilt,
                                     .id = "up-not-rebuilt",
                                     .cause =
                                         "The up vector that you give to lookAt is used as the camera's up "
                                         "axis, although it is not perpendicular to forward.",
                                     .symptom =
                                         "Picking is correct on the middle row. Above and below it, the "
                                         "error grows as the camera looks further up or down.",
                                     .fix =
                                         "Compute the true up vector as cross(right, forward). In a "
                                         "left-handed system, use cross(forward, right).",
                                     .hidden_by = "a level camera",
                                     .title = "The up vector is not made perpendicular"};
  static constexpr MistakeTraits traits{.stage = Stage::axes, .rank = 410};

  static void make(Program& program) {
    program.computes("up_axis", "up_given", [](Notes n, Original) { return n["up_given"]; });
  }
};

}  // namespace pickray::mistakes
