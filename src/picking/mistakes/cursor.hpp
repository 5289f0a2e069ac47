// Mistakes on the way from the cursor to NDC.
#pragma once

#include "picking/cursor.hpp"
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

struct WindowForViewport {
  static constexpr MistakeInfo words{.key = Mistake::window_for_viewport,
                                     .id = "window-for-viewport",
                                     .cause = "The cursor is measured against the window, not the view.",
                                     .symptom =
                                         "Right at one place, and short of the cursor everywhere else, once "
                                         "the view is only part of the window.",
                                     .fix = "Subtract the view's corner, and divide by the view's size.",
                                     .hidden_by = "a view that fills the window"};

  static void make(Program& program) {
    ViewportOriginIgnored::make(program);
    program.computes("x_ndc", "2·x_vp/W_px − 1",
                     [](Notes n, Was) { return Value(2 * n["x_vp"].number() / n["W_px"].number() - 1); });
    if (ndc_opposes_pixels(program.rules)) {
      program.computes("y_ndc", "1 − 2·y_vp/H_px",
                       [](Notes n, Was) { return Value(1 - 2 * n["y_vp"].number() / n["H_px"].number()); });
    } else {
      program.computes("y_ndc", "2·y_vp/H_px − 1",
                       [](Notes n, Was) { return Value(2 * n["y_vp"].number() / n["H_px"].number() - 1); });
    }
  }
};

struct DensityTwice {
  static constexpr MistakeInfo words{
      .key = Mistake::density_twice,
      .id = "density-twice",
      .cause = "The cursor is scaled to pixels, and then divided by a size in window units.",
      .symptom = "Right at the top left corner and too far everywhere else, on dense screens only.",
      .fix = "Divide pixels by a size in pixels, or window units by a size in window units.",
      .hidden_by = "a pixel density of 1"};

  static void make(Program& program) {
    program.computes("x_px", "(@)·W_px/W_win", [](Notes n, Was x) {
      return Value(x.number() * n["W_px"].number() / n["W_win"].number());
    });
    program.computes("y_down", "(@)·H_px/H_win", [](Notes n, Was y) {
      return Value(y.number() * n["H_px"].number() / n["H_win"].number());
    });
  }
};

struct ViewportOriginInPixels {
  static constexpr MistakeInfo words{
      .key = Mistake::viewport_origin_in_pixels,
      .id = "viewport-origin-in-pixels",
      .cause = "A corner in pixels is subtracted from a cursor in window units.",
      .symptom = "Off by the same distance everywhere, with a panel beside the view, on dense screens only.",
      .fix = "Bring the cursor and the corner to the same units before subtracting.",
      .hidden_by = "a pixel density of 1 or a viewport that starts at (0, 0)"};

  static void make(Program& program) {
    program.computes("x_vp", "x_px − v_x·W_px/W_win", [](Notes n, Was) {
      return Value(n["x_px"].number() - n["v_x"].number() * n["W_px"].number() / n["W_win"].number());
    });
    program.computes("y_vp", "y_px − v_y·H_px/H_win", [](Notes n, Was) {
      return Value(n["y_px"].number() - n["v_y"].number() * n["H_px"].number() / n["H_win"].number());
    });
  }
};

}  // namespace pickray::mistakes
