// Mistakes with the field of view. θ is half of it, and k is the tangent of θ.
// k_x and k_y are half the width and half the height of the image plane.
#pragma once

#include "picking/mistakes/program.hpp"

namespace pickray::mistakes {

struct FovNotHalved {
  static constexpr MistakeInfo words{
      .key = Mistake::fov_not_halved,
      .id = "fov-not-halved",
      .cause = "The field of view is not halved before its tangent is taken.",
      .symptom =
          "Picking is correct at the centre, but the picked point moves outward much faster than the cursor.",
      .fix = "Use tan(fov / 2).",
      .hidden_by = "a cursor at the centre of the viewport, or an orthographic projection",
      .title = "The field of view is not halved"};
  static constexpr MistakeTraits traits{
      .stage = Stage::projection, .rank = 80, .is_common = true, .needs = Needs::perspective};

  static void make(Program& program) {
    if (program.lens.orthographic) return;
    program.computes("θ", "2·(@)", [](Notes, Original half) { return Value(2 * half.number()); });
    program.inlines_as(program.lens.fov_is_horizontal ? "u" : "v");
  }
};

struct FovInDegrees {
  static constexpr MistakeInfo words{
      .key = Mistake::fov_in_degrees,
      .id = "fov-in-degrees",
      .cause = "The angle is passed to tan in degrees, but tan expects radians.",
      .symptom =
          "Picking is correct at the centre. Elsewhere it is scaled or mirrored. A small change in the field "
          "of view changes the error a lot.",
      .fix = "Convert the angle to radians before you take its tangent.",
      .hidden_by = "a cursor at the centre of the viewport, or an orthographic projection",
      .title = "tan is given degrees"};
  static constexpr MistakeTraits traits{
      .stage = Stage::projection, .rank = 90, .is_common = true, .needs = Needs::perspective};

  static void make(Program& program) {
    if (program.lens.orthographic) return;
    program.computes("k", "tan(θ)", [](Notes n, Original) { return Value(std::tan(n["θ"].number())); });
    program.inlines_as("tan(rad(θ))");
  }
};

struct FovAxisSwapped {
  static constexpr MistakeInfo words{
      .key = Mistake::fov_axis_swapped,
      .id = "fov-axis-swapped",
      .cause = "The vertical field of view is used as the horizontal one, or the reverse.",
      .symptom =
          "Picking is correct at the centre. Elsewhere the picked point is too far from the centre, or too "
          "near it.",
      .fix =
          "Use the same axis as your projection matrix. For example, glm::perspective takes the vertical "
          "field of view.",
      .hidden_by = "a square viewport, or an orthographic projection",
      .title = "The angle is for the other axis"};
  static constexpr MistakeTraits traits{
      .stage = Stage::projection, .rank = 70, .is_common = true, .needs = Needs::perspective};

  static void make(Program& program) {
    if (program.lens.orthographic) return;
    if (program.lens.fov_is_horizontal) {
      program.computes("k_x", "k·a",
                       [](Notes n, Original) { return Value(n["k"].number() * n["a"].number()); });
      program.computes("k_y", "k", [](Notes n, Original) { return n["k"]; });
    } else {
      program.computes("k_x", "k", [](Notes n, Original) { return n["k"]; });
      program.computes("k_y", "k/a",
                       [](Notes n, Original) { return Value(n["k"].number() / n["a"].number()); });
    }
  }
};

struct AngleLinear {
  // The variants after the first also follow a lens shift. They find the two angles independently, or rotate
  // the ray about one axis and then about the other.
  enum class Rotation { independent, pitch_then_yaw, yaw_then_pitch };
  struct Variant {
    Rotation rotation;
    bool
        scales_angle_by_aspect;  // it takes the vertical angle times the aspect ratio as the horizontal angle
  };
  static constexpr std::array<Variant, 6> variants{{{Rotation::independent, false},
                                                    {Rotation::pitch_then_yaw, false},
                                                    {Rotation::yaw_then_pitch, false},
                                                    {Rotation::independent, true},
                                                    {Rotation::pitch_then_yaw, true},
                                                    {Rotation::yaw_then_pitch, true}}};

  static constexpr MistakeInfo words{
      .key = Mistake::angle_linear,
      .id = "angle-linear",
      .cause =
          "The program makes the ray by rotating the forward vector. On each axis, the angle is proportional "
          "to the cursor's distance from the centre.",
      .symptom =
          "Picking is correct at the centre and at the edges. Between them, the picked point is too near the "
          "centre.",
      .fix =
          "Pixels are evenly spaced on the image plane, not in angle. On each axis, multiply the NDC "
          "coordinate by the tangent of half the field of view.",
      .hidden_by =
          "a cursor at the centre of the viewport, a narrow field of view, or an orthographic projection",
      .title = "The angle is used without tan"};
  static constexpr MistakeTraits traits{.stage = Stage::ray,
                                        .rank = 220,
                                        .needs = Needs::perspective,
                                        .needs_wide_view = true,
                                        .pattern = Pattern::curved,
                                        .variant_count = 1 + variants.size()};

  static void make(Program& program) {
    if (program.lens.orthographic || !program.uses(Method::near_plane, Method::camera_basis)) return;
    if (program.variant > 0) return make_variant(program, variants.at(program.variant - 1));
    program.computes("x_0", "tan(x_ndc·atan(r))",
                     [](Notes n, Original) { return turned(n["x_ndc"], n["r"]); });
    program.computes("y_0", "tan(y_ndc·atan(t))",
                     [](Notes n, Original) { return turned(n["y_ndc"], n["t"]); });
    if (!program.rules.ndc_y_up) program.negates("y_0");
  }

  static void make_variant(Program& program, const Variant& variant) {
    if (variant.scales_angle_by_aspect) {
      program.computes("x_0", "tan((@)/k_y·atan(k_y))",
                       [](Notes n, Original x) { return turned(x.number() / n["k_y"].number(), n["k_y"]); });
    } else {
      program.computes("x_0", "tan((@)/k_x·atan(k_x))",
                       [](Notes n, Original x) { return turned(x.number() / n["k_x"].number(), n["k_x"]); });
    }
    program.computes("y_0", "tan((@)/k_y·atan(k_y))",
                     [](Notes n, Original y) { return turned(y.number() / n["k_y"].number(), n["k_y"]); });

    if (variant.rotation == Rotation::pitch_then_yaw) {
      program.computes("y_0", "(@)/cos(atan(x_0))", [](Notes n, Original y) {
        return Value(y.number() / std::cos(std::atan(n["x_0"].number())));
      });
    } else if (variant.rotation == Rotation::yaw_then_pitch) {
      program.computes("x_0", "(@)/cos((y_ndc + 2·s_y)·atan(k_y))", [](Notes n, Original x) {
        const double pitch = (n["y_ndc"].number() + 2 * n["s_y"].number()) * std::atan(n["k_y"].number());
        return Value(x.number() / std::cos(pitch));
      });
    }
  }

  // Where a ray meets the image plane, after rotating by a fraction of the angle to the plane's edge.
  static Value turned(const Value& fraction, const Value& edge) {
    return std::tan(fraction.number() * std::atan(edge.number()));
  }
};

}  // namespace pickray::mistakes
