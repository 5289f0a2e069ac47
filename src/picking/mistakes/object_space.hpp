// Mistakes in taking the ray into an object's own space. A correct program multiplies by `to_object`, which
// is the inverse of the model matrix. The id of the model matrix is T.
#pragma once

#include "picking/mistakes/program.hpp"

namespace pickray::mistakes {

struct ModelIgnored {
  static constexpr MistakeInfo words{
      .key = Mistake::model_ignored,
      .id = "model-ignored",
      .cause =
          "Each object is tested as if its model matrix were the identity. This happens when the matrix is "
          "never updated.",
      .symptom =
          "An object is picked as if it were at the origin of the world, with no rotation or scale, and not "
          "where it is drawn.",
      .fix = "Update the model matrix before you pick, and transform the ray by its inverse.",
      .hidden_by = "an object that is not moved, rotated or scaled",
      .title = "The model matrix is ignored"};
  static constexpr MistakeTraits traits{.stage = Stage::hit, .ghost_label = "where it is tested"};

  static void make(Program& program) {
    program.computes("to_object", "I", [](Notes n, Original) { return n["I"]; });
  }
};

struct ModelNotInverted {
  static constexpr MistakeInfo words{
      .key = Mistake::model_not_inverted,
      .id = "model-not-inverted",
      .cause = "The ray is taken into object space with the model matrix M instead of its inverse.",
      .symptom =
          "To pick an object, you must click away from where it is drawn. If you move the object to the "
          "right, you must click further left.",
      .fix = "Transform the ray by the inverse of the model matrix.",
      .hidden_by = "an object that is not moved, rotated or scaled",
      .title = "The model matrix is not inverted"};
  static constexpr MistakeTraits traits{.stage = Stage::hit, .ghost_label = "where it is tested"};

  static void make(Program& program) {
    program.computes("to_object", "T", [](Notes n, Original) { return n["T"]; });
  }
};

struct DirectionAsPoint {
  static constexpr MistakeInfo words{
      .key = Mistake::direction_as_point,
      .id = "direction-as-point",
      .cause =
          "The ray's direction is taken into object space with w = 1, so the translation is added to it.",
      .symptom = "An object at the origin is picked correctly. An object anywhere else is missed.",
      .fix = "Transform the direction with w = 0, and only the ray's origin with w = 1.",
      .hidden_by = "an object at the origin of the world",
      .title = "The direction has w = 1"};
  static constexpr MistakeTraits traits{.stage = Stage::hit, .ghost_label = "the ray that is tested"};

  static void make(Program& program) {
    program.computes("d", "to_object × (direction, 1)", [](Notes n, Original) {
      return Value(glm::dvec3(n["to_object"].matrix * glm::dvec4(n["direction"].xyz(), 1)));
    });
  }
};

struct LocalDistance {
  static constexpr MistakeInfo words{
      .key = Mistake::local_distance,
      .id = "local-distance",
      .cause =
          "The direction is normalised again in object space, so each object measures distance in its own "
          "units.",
      .symptom = "A large object is picked even when a small one is in front of it.",
      .fix = "Do not normalise the direction in object space. Then s is the same distance in every space.",
      .hidden_by = "objects with a scale of 1",
      .title = "Distances are in object space"};
  static constexpr MistakeTraits traits{.stage = Stage::hit, .ghost_label = "where it seems to be"};

  static void make(Program& program) {
    program.computes("d", "normalize(@)", [](Notes, Original d) { return Value(glm::normalize(d.xyz())); });
  }
};

struct RadiusNotScaled {
  static constexpr MistakeInfo words{
      .key = Mistake::radius_not_scaled,
      .id = "radius-not-scaled",
      .cause = "A sphere's centre is moved by the model matrix, but its radius stays the same.",
      .symptom =
          "A sphere that is scaled down is picked outside its outline. One that is scaled up is picked only "
          "near its centre.",
      .fix = "Multiply the radius by the scale, or test the sphere in object space.",
      .hidden_by = "a sphere with a scale of 1, or any other shape",
      .title = "A sphere's radius is not scaled"};
  static constexpr MistakeTraits traits{.stage = Stage::hit, .ghost_label = "the sphere that is tested"};

  static void make(Program& program) {
    program.computes("to_object", "translation⁻¹", [](Notes n, Original) { return n["translation⁻¹"]; });
  }
};

}  // namespace pickray::mistakes
