// Mistakes in the shape of the image window.
#pragma once

#include "picking/mistakes/program.hpp"

namespace pickray::mistakes {

struct AspectInverted {
  static constexpr MistakeInfo words{.key = Mistake::aspect_inverted,
                                     .id = "aspect-inverted",
                                     .cause = "The aspect ratio is taken as height / width.",
                                     .symptom = "Right along one axis, and far out along the other.",
                                     .fix = "Use a = width / height: r = t·a, or t = r / a.",
                                     .hidden_by = "a square viewport"};

  static void make(Program& program) {
    program.computes("a", "h/w", [](Notes n, Was) { return Value(n["h"].number() / n["w"].number()); });
  }
};

struct AspectTruncated {
  static constexpr MistakeInfo words{
      .key = Mistake::aspect_truncated,
      .id = "aspect-truncated",
      .cause = "Width is divided by height in integers.",
      .symptom = "Right at 1:1 and 2:1, and drifting along one axis at other shapes.",
      .fix = "Convert to floating point before dividing.",
      .hidden_by = "a whole-number aspect ratio"};

  static void make(Program& program) {
    program.computes("a", "floor(@)", [](Notes, Was a) { return Value(std::floor(a.number())); });
  }
};

struct AspectIgnored {
  static constexpr MistakeInfo words{
      .key = Mistake::aspect_ignored,
      .id = "aspect-ignored",
      .cause = "The aspect ratio is taken as 1.",
      .symptom = "Right along one axis, and drifting along the other toward the edges.",
      .fix = "Use a = width / height of the viewport, and renew it on resize.",
      .hidden_by = "a square viewport"};

  static void make(Program& program) {
    program.computes("a", "1", [](Notes, Was) { return Value(1.0); });
  }
};

struct VerticalUsesWidth {
  static constexpr MistakeInfo words{
      .key = Mistake::vertical_uses_width,
      .id = "vertical-uses-width",
      .cause = "NDC y is scaled by r, the right edge.",
      .symptom = "Right along the middle row, and too high or too low away from it.",
      .fix = "Scale NDC y by t, the top edge.",
      .hidden_by = "a square viewport"};

  static void make(Program& program) {
    program.computes("b", "l", [](Notes n, Was) { return n["l"]; });
    program.computes("t", "r", [](Notes n, Was) { return n["r"]; });
  }
};

}  // namespace pickray::mistakes
