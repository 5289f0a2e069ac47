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

struct AspectStale {
  static constexpr MistakeInfo words{
      .key = Mistake::aspect_stale,
      .id = "aspect-stale",
      .cause = "The aspect ratio is one that the window once had.",
      .symptom = "Right until the window is resized; then drifting along one axis toward the edges.",
      .fix = "Pick with the projection that you draw with, and renew both on resize.",
      .hidden_by = "a window that still has its first shape, which here is 4:3"};

  static void make(Program& program) {
    program.computes("a", "4/3", [](Notes, Was) { return Value(4.0 / 3); });
  }
};

struct ProjectionLeftOut {
  static constexpr MistakeInfo words{
      .key = Mistake::projection_left_out,
      .id = "projection-left-out",
      .cause = "NDC is taken for a direction in view space.",
      .symptom = "Right at the centre, and too far out on both axes, whatever the field of view.",
      .fix = "Scale NDC x by r and NDC y by t, or multiply by the inverse projection.",
      .hidden_by = "a square view of 90° or an orthographic lens"};

  static void make(Program& program) {
    if (program.lens.orthographic) return;
    for (const char* half : {"k_x", "k_y"})
      program.computes(half, "1", [](Notes, Was) { return Value(1.0); });
  }
};

}  // namespace pickray::mistakes
