// Mistakes in the ray's origin and direction.
#pragma once

#include "picking/mistakes/program.hpp"

namespace pickray::mistakes {

struct PointAsDirection {
  static constexpr MistakeInfo words{
      .key = Mistake::point_as_direction,
      .id = "point-as-direction",
      .cause = "A world-space point is normalised and used as the direction.",
      .symptom = "Picking is correct while the eye is at the origin, and gets worse as the eye moves away.",
      .fix = "Subtract the eye before you normalise, or transform a direction with w = 0.",
      .hidden_by = "an eye at the origin, or an orthographic projection",
      .title = "A point is used as a direction"};
  static constexpr MistakeTraits traits{
      .stage = Stage::ray, .rank = 130, .is_common = true, .variant_count = 2};

  static void make(Program& program) {
    if (program.variant == 1) {  // It transforms an orthographic camera's forward vector with w = 1.
      if (program.lens.orthographic && !program.unprojects()) adds_eye(program);
      return;
    }
    if (program.uses(Method::unproject))
      program.computes("d_world", "p_2", [](Notes n, Original) { return n["p_2"]; });
    if (program.unprojects() || program.lens.orthographic) return;
    if (program.uses(Method::near_plane)) {
      program.computes("d_world", "p_world", [](Notes n, Original) { return n["p_world"]; });
    } else {
      adds_eye(program);
    }
  }

  static void adds_eye(Program& program) {
    program.computes("d_world", "eye + @",
                     [](Notes n, Original d) { return Value(n["eye"].xyz() + d.xyz()); });
  }
};

struct OrthoAsPerspective {
  static constexpr MistakeInfo words{
      .key = Mistake::ortho_as_perspective,
      .id = "ortho-as-perspective",
      .cause = "The projection is orthographic, but the ray starts at the eye.",
      .symptom =
          "Picking is correct at the centre. Elsewhere the rays fan out, although they should be parallel.",
      .fix = "Move the ray's origin with the cursor, and use the camera's forward vector as its direction.",
      .hidden_by = "a perspective projection",
      .title = "Parallel rays start at the eye"};
  static constexpr MistakeTraits traits{.stage = Stage::ray,
                                        .rank = 150,
                                        .is_common = true,
                                        .needs = Needs::orthographic,
                                        .pattern = Pattern::wrong_projection};

  static void make(Program& program) {
    if (!program.lens.orthographic || program.uses(Method::depth_buffer)) return;
    if (program.variant == fitted_variant && !program.uses(Method::near_plane)) return;
    starts_at_eye(program);
    if (program.uses(Method::unproject)) {
      program.computes("d_world", "p_2 − eye",
                       [](Notes n, Original) { return Value(n["p_2"].xyz() - n["eye"].xyz()); });
    } else if (program.uses(Method::camera_basis)) {
      program.computes("d_world", "@ + x_0·right + y_0·up", [](Notes n, Original d) {
        return Value(d.xyz() + n["x_0"].number() * n["right"].xyz() + n["y_0"].number() * n["up"].xyz());
      });
    } else {
      program.computes("d_view", "(x_0, y_0, z_0)", [](Notes n, Original) {
        return Value(glm::dvec3(n["x_0"].number(), n["y_0"].number(), n["z_0"].number()));
      });
    }
    if (program.variant == fitted_variant) {
      program.computes("d_view", "(x_0, y_0, z_0·fitted)", [](Notes n, Original d) {
        return Value(d.xyz() * glm::dvec3(1, 1, n[fitted_value_name].number()));
      });
    }
  }

  // The view depth of the point that the ray is aimed through. Doubling it halves the ray's slope.
  static std::optional<double> fit(const FitSample& sample) {
    constexpr double deepest = 1e5;  // beyond this, the rays are as good as parallel
    const auto slope = [](const Ray<Space::view>& ray) {
      return std::hypot(ray.direction.x, ray.direction.y) / ray.direction.z;
    };
    const double depth = slope(sample.with_value_one) / slope(sample.observed);
    return depth > 0 && depth < deepest ? std::optional(depth) : std::nullopt;
  }
};

}  // namespace pickray::mistakes
