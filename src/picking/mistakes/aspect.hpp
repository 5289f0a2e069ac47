// Mistakes in the shape of the image plane, whose edges are l, r, b and t.
#pragma once

#include "picking/mistakes/program.hpp"

namespace pickray::mistakes {

inline constexpr std::string_view aspect_ratio_group = "aspect ratio";

struct AspectInverted {
  static constexpr MistakeInfo words{
      .key = Mistake::aspect_inverted,
      .id = "aspect-inverted",
      .cause = "The aspect ratio is computed as height / width.",
      .symptom = "Picking is correct along one axis, and far off along the other.",
      .fix = "Use a = width / height. Then r = t·a, or t = r / a.",
      .hidden_by = "a square viewport",
      .title = "The aspect ratio is inverted"};
  static constexpr MistakeTraits traits{
      .stage = Stage::projection, .rank = 50, .is_common = true, .group = aspect_ratio_group};

  static void make(Program& program) {
    program.computes("a", "h/w", [](Notes n, Original) { return Value(n["h"].number() / n["w"].number()); });
  }
};

struct AspectTruncated {
  static constexpr MistakeInfo words{
      .key = Mistake::aspect_truncated,
      .id = "aspect-truncated",
      .cause = "The aspect ratio is computed with integer division.",
      .symptom =
          "Picking is correct if the aspect ratio is a whole number, as in a 1:1 or 2:1 viewport. In other "
          "shapes it is off along one axis.",
      .fix = "Convert the width and height to floating point before you divide them.",
      .hidden_by = "an aspect ratio that is a whole number",
      .title = "The aspect ratio is an integer"};
  static constexpr MistakeTraits traits{
      .stage = Stage::projection, .rank = 60, .is_common = true, .group = aspect_ratio_group};

  static void make(Program& program) {
    program.computes("a", "floor(@)", [](Notes, Original a) { return Value(std::floor(a.number())); });
  }
};

struct AspectIgnored {
  static constexpr MistakeInfo words{
      .key = Mistake::aspect_ignored,
      .id = "aspect-ignored",
      .cause = "The aspect ratio is assumed to be 1.",
      .symptom = "Picking is correct along one axis. Along the other, the error grows toward the edges.",
      .fix = "Use the viewport's aspect ratio, a = width / height, and update it when the window is resized.",
      .hidden_by = "a square viewport",
      .title = "The aspect ratio is left out"};
  static constexpr MistakeTraits traits{
      .stage = Stage::projection, .rank = 40, .is_common = true, .group = aspect_ratio_group};

  static void make(Program& program) {
    program.computes("a", "1", [](Notes, Original) { return Value(1.0); });
  }
};

struct VerticalUsesWidth {
  static constexpr MistakeInfo words{
      .key = Mistake::vertical_uses_width,
      .id = "vertical-uses-width",
      .cause = "NDC y is scaled by r, the right edge of the image plane.",
      .symptom = "Picking is correct along the middle row, and too high or too low elsewhere.",
      .fix = "Scale NDC y by t, the top edge of the image plane.",
      .hidden_by = "a square viewport",
      .title = "y is scaled by the width"};
  static constexpr MistakeTraits traits{
      .stage = Stage::projection, .rank = 100, .is_common = true, .variant_count = 2};

  static void make(Program& program) {
    if (program.variant == 1) {  // It keeps the vertical lens shift. Without a shift, there is no difference.
      if (program.lens.shift == glm::dvec2(0)) return;
      return program.computes("k_y", "k_x", [](Notes n, Original) { return n["k_x"]; });
    }
    program.computes("b", "l", [](Notes n, Original) { return n["l"]; });
    program.computes("t", "r", [](Notes n, Original) { return n["r"]; });
  }
};

struct AspectStale {
  static constexpr MistakeInfo words{
      .key = Mistake::aspect_stale,
      .id = "aspect-stale",
      .cause = "The aspect ratio was not updated when the window was resized.",
      .symptom =
          "Picking is correct until the window is resized. Then the error along one axis grows toward the "
          "edges.",
      .fix = "Pick with the same projection that you draw with, and update both when the window is resized.",
      .hidden_by =
          "a window that has not been resized (in Explore, the original shape is that of a 4:3 window)",
      .title = "The aspect ratio is out of date"};
  static constexpr MistakeTraits traits{
      .stage = Stage::projection, .rank = 200, .group = aspect_ratio_group, .needs_extra_click = true};

  static void make(Program& program) {
    if (program.variant == fitted_variant) {
      program.computes("a", fitted_value_name, [](Notes n, Original) { return n[fitted_value_name]; });
    } else {
      program.computes("a", "4/3", [](Notes, Original) { return Value(4.0 / 3); });
    }
  }

  // The old aspect ratio. It scales x if the field of view is vertical, and divides y if it is horizontal.
  static std::optional<double> fit(const FitSample& sample) {
    constexpr double narrowest_window = 0.3;  // a tall phone is about 0.45
    constexpr double widest_window = 4;       // a very wide monitor is about 3.6
    const int axis = sample.lens.fov_is_horizontal ? 1 : 0;
    const auto on_image_plane = [&](const Ray<Space::view>& ray) {
      return sample.lens.orthographic ? ray.origin.vec()[axis] : ray.direction.vec()[axis] / ray.direction.z;
    };
    const double scale = on_image_plane(sample.observed) / on_image_plane(sample.with_value_one);
    const double aspect = sample.lens.fov_is_horizontal ? 1 / scale : scale;
    return aspect > narrowest_window && aspect < widest_window ? std::optional(aspect) : std::nullopt;
  }
};

struct ProjectionLeftOut {
  static constexpr MistakeInfo words{
      .key = Mistake::projection_left_out,
      .id = "projection-left-out",
      .cause = "The cursor's NDC position is used as a view-space direction.",
      .symptom =
          "Picking is correct at the centre and off along both axes elsewhere. The ray ignores the field of "
          "view.",
      .fix = "Scale NDC x by r and NDC y by t, or multiply by the inverse of the projection matrix.",
      .hidden_by = "a square viewport with a 90° field of view, or an orthographic projection",
      .title = "The projection is left out"};
  static constexpr MistakeTraits traits{.stage = Stage::projection, .rank = 210, .needs = Needs::perspective};

  static void make(Program& program) {
    if (program.lens.orthographic) return;
    for (const char* half : {"k_x", "k_y"})
      program.computes(half, "1", [](Notes, Original) { return Value(1.0); });
  }
};

}  // namespace pickray::mistakes
