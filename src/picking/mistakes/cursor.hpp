// Mistakes on the way from the cursor to NDC.
#pragma once

#include "picking/mistakes/program.hpp"

namespace pickray::mistakes {

struct YNotFlipped {
  static constexpr MistakeInfo words{.key = Mistake::y_not_flipped,
                                     .id = "y-not-flipped",
                                     .cause = "The y axis is flipped once too seldom, or once too often.",
                                     .symptom = "The pick moves down when the mouse moves up.",
                                     .fix =
                                         "Flip y exactly once: height − y in OpenGL, 1 − 2y/height in "
                                         "Direct3D, in the projection in Vulkan.",
                                     .hidden_by = "a cursor halfway up the view"};

  static void make(Program& program) {
    if (!program.rules.origin_at_top)
      return program.computes("y_px", "y_down", [](Notes n, Was) { return n["y_down"]; });
    program.negates("y_ndc");
    if (program.uses(Method::depth_buffer)) program.negates("y_c");
  }
};

struct WindowUnits {
  static constexpr MistakeInfo words{
      .key = Mistake::window_units,
      .id = "window-units",
      .cause = "Window units are used as pixels.",
      .symptom = "Right at the top left corner and short everywhere else, on dense screens only.",
      .fix = "Multiply the cursor by framebuffer size / window size, per axis.",
      .hidden_by = "a pixel density of 1"};

  static void make(Program& program) {
    program.computes("x_px", "x_win", [](Notes n, Was) { return n["x_win"]; });
    program.computes("y_down", "y_win", [](Notes n, Was) { return n["y_win"]; });
  }
};

struct ViewportOriginIgnored {
  static constexpr MistakeInfo words{
      .key = Mistake::viewport_origin_ignored,
      .id = "viewport-origin-ignored",
      .cause = "The viewport's origin is taken as (0, 0).",
      .symptom = "Off by the same distance everywhere, once a panel sits beside the view.",
      .fix = "Subtract the viewport's x and y before dividing by its size.",
      .hidden_by = "a viewport that starts at (0, 0)"};

  static void make(Program& program) {
    program.computes("x_vp", "x_px", [](Notes n, Was) { return n["x_px"]; });
    program.computes("y_vp", "y_px", [](Notes n, Was) { return n["y_px"]; });
  }
};

}  // namespace pickray::mistakes
