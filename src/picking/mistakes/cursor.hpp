// Mistakes in converting the cursor to NDC.
#pragma once

#include "picking/cursor.hpp"
#include "picking/mistakes/program.hpp"

namespace pickray::mistakes {

struct YNotFlipped {
  static constexpr MistakeInfo words{
      .key = Mistake::y_not_flipped,
      .id = "y-not-flipped",
      .cause = "The y axis is upside down: a flip is missing, or is done twice.",
      .symptom = "The picked point moves down when the mouse moves up.",
      .fix =
          "Flip y exactly once: use height − y in pixels, or 1 − 2y/height in NDC. With Vulkan, the "
          "projection matrix usually does the flip.",
      .hidden_by = "a cursor on the middle row, if the viewport fills the window",
      .title = "The y axis is not flipped"};
  static constexpr MistakeTraits traits{.stage = Stage::cursor, .rank = 10, .is_common = true};

  static void make(Program& program) {
    if (!program.rules.origin_at_top)
      return program.computes("y_px", "y_down", [](Notes n, Original) { return n["y_down"]; });
    program.negates("y_ndc");
    if (program.uses(Method::depth_buffer)) program.negates("y_c");
  }
};

struct WindowUnits {
  static constexpr MistakeInfo words{
      .key = Mistake::window_units,
      .id = "window-units",
      .cause = "The cursor is in window units, but is used as if it were in pixels.",
      .symptom =
          "On a HiDPI screen, picking is correct at the top left corner. Elsewhere it lands between that "
          "corner and the cursor.",
      .fix = "Multiply the cursor by framebuffer size / window size, separately for each axis.",
      .hidden_by = "a pixel ratio of 1",
      .title = "Window units are used as pixels"};
  static constexpr MistakeTraits traits{
      .stage = Stage::cursor, .rank = 20, .is_common = true, .variant_count = 2};

  static void make(Program& program) {
    if (program.variant == 1) {  // It subtracts the viewport's corner first, in the correct units.
      program.computes("x_vp", "(@)·W_win/W_px", [](Notes n, Original x) {
        return Value(x.number() * n["W_win"].number() / n["W_px"].number());
      });
      program.computes("y_vp", "(@)·H_win/H_px", [](Notes n, Original y) {
        return Value(y.number() * n["H_win"].number() / n["H_px"].number());
      });
      return;
    }
    program.computes("x_px", "x_win", [](Notes n, Original) { return n["x_win"]; });
    program.computes("y_down", "y_win", [](Notes n, Original) { return n["y_win"]; });
  }
};

struct ViewportOriginIgnored {
  static constexpr MistakeInfo words{
      .key = Mistake::viewport_origin_ignored,
      .id = "viewport-origin-ignored",
      .cause = "The viewport is assumed to start at (0, 0).",
      .symptom = "When a panel sits beside the viewport, picking is off by the same distance everywhere.",
      .fix = "Subtract the viewport's x and y from the cursor before you divide by the viewport's size.",
      .hidden_by = "a viewport that starts at (0, 0)",
      .title = "The viewport offset is left out"};
  static constexpr MistakeTraits traits{.stage = Stage::cursor, .rank = 30, .is_common = true};

  static void make(Program& program) {
    program.computes("x_vp", "x_px", [](Notes n, Original) { return n["x_px"]; });
    program.computes("y_vp", "y_px", [](Notes n, Original) { return n["y_px"]; });
  }
};

struct WindowForViewport {
  static constexpr MistakeInfo words{
      .key = Mistake::window_for_viewport,
      .id = "window-for-viewport",
      .cause = "The cursor is measured against the window, not the viewport.",
      .symptom =
          "When the viewport is only part of the window, picking is correct at one spot. As the cursor "
          "leaves that spot, the picked point follows too slowly.",
      .fix = "Subtract the viewport's corner from the cursor, and divide by the viewport's size.",
      .hidden_by = "a viewport that fills the window",
      .title = "The whole window is used"};
  static constexpr MistakeTraits traits{.stage = Stage::cursor, .rank = 170};

  static void make(Program& program) {
    ViewportOriginIgnored::make(program);
    program.computes("x_ndc", "2·x_vp/W_px − 1", [](Notes n, Original) {
      return Value(2 * n["x_vp"].number() / n["W_px"].number() - 1);
    });
    if (ndc_opposes_pixels(program.rules)) {
      program.computes("y_ndc", "1 − 2·y_vp/H_px", [](Notes n, Original) {
        return Value(1 - 2 * n["y_vp"].number() / n["H_px"].number());
      });
    } else {
      program.computes("y_ndc", "2·y_vp/H_px − 1", [](Notes n, Original) {
        return Value(2 * n["y_vp"].number() / n["H_px"].number() - 1);
      });
    }
  }
};

struct DensityTwice {
  static constexpr MistakeInfo words{
      .key = Mistake::density_twice,
      .id = "density-twice",
      .cause = "The cursor is converted to pixels, and then divided by a size in window units.",
      .symptom =
          "On a HiDPI screen, picking is correct at the top left corner and overshoots the cursor everywhere "
          "else.",
      .fix = "Divide pixels by a size in pixels, or window units by a size in window units.",
      .hidden_by = "a pixel ratio of 1",
      .title = "The pixel ratio is applied twice"};
  static constexpr MistakeTraits traits{.stage = Stage::cursor, .rank = 180, .variant_count = 2};

  static void make(Program& program) {
    const bool subtracts_corner_first = program.variant == 1;
    program.computes(subtracts_corner_first ? "x_vp" : "x_px", "(@)·W_px/W_win", [](Notes n, Original x) {
      return Value(x.number() * n["W_px"].number() / n["W_win"].number());
    });
    program.computes(subtracts_corner_first ? "y_vp" : "y_down", "(@)·H_px/H_win", [](Notes n, Original y) {
      return Value(y.number() * n["H_px"].number() / n["H_win"].number());
    });
  }
};

struct ViewportOriginInPixels {
  static constexpr MistakeInfo words{
      .key = Mistake::viewport_origin_in_pixels,
      .id = "viewport-origin-in-pixels",
      .cause = "The viewport's corner, in pixels, is subtracted from a cursor in window units.",
      .symptom =
          "On a HiDPI screen with a panel beside the viewport, picking is off by the same distance "
          "everywhere.",
      .fix = "Convert the cursor and the corner to the same units before you subtract.",
      .hidden_by = "a pixel ratio of 1, or a viewport that starts at (0, 0)",
      .title = "The offset has the wrong units"};
  static constexpr MistakeTraits traits{.stage = Stage::cursor, .rank = 190};

  static void make(Program& program) {
    program.computes("x_vp", "x_px − v_x·W_px/W_win", [](Notes n, Original) {
      return Value(n["x_px"].number() - n["v_x"].number() * n["W_px"].number() / n["W_win"].number());
    });
    program.computes("y_vp", "y_px − v_y·H_px/H_win", [](Notes n, Original) {
      return Value(n["y_px"].number() - n["v_y"].number() * n["H_px"].number() / n["H_win"].number());
    });
  }
};

}  // namespace pickray::mistakes
