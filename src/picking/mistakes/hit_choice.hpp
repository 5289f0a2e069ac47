// Mistakes in deciding what counts as a hit, and which hit is picked.
#pragma once

#include "picking/mistakes/hit_rules.hpp"
#include "picking/mistakes/traits.hpp"

namespace pickray::mistakes {

struct FirstNotNearest {
  static constexpr MistakeInfo words{
      .key = Mistake::first_not_nearest,
      .id = "first-not-nearest",
      .cause = "The search stops at the first object in the list that the ray hits.",
      .symptom = "Where two objects overlap on the screen, the one behind is sometimes picked.",
      .fix = "Test every object, and keep the hit with the smallest distance.",
      .hidden_by = "a ray whose nearest hit is also the first in the list",
      .title = "The first hit in the list is picked"};
  static constexpr MistakeTraits traits{.stage = Stage::hit, .ghost_label = "first in the list"};

  static void change(HitRules& rules) { rules.sorts_by_distance = false; }
};

struct BehindAccepted {
  static constexpr MistakeInfo words{
      .key = Mistake::behind_accepted,
      .id = "behind-accepted",
      .cause = "A hit with a negative distance is accepted.",
      .symptom =
          "An object behind the camera is picked, because a negative distance is smaller than any other.",
      .fix = "Reject a hit if its distance is negative.",
      .hidden_by = "a scene with nothing behind the camera",
      .title = "Hits behind the camera are accepted"};
  static constexpr MistakeTraits traits{.stage = Stage::hit, .ghost_label = "behind the camera"};

  static void change(HitRules& rules) { rules.accepts_negative_distance = true; }
};

struct FarRoot {
  static constexpr MistakeInfo words{
      .key = Mistake::far_root,
      .id = "far-root",
      .cause = "The hit is taken where the ray leaves a sphere or a box, instead of where it enters.",
      .symptom =
          "The hit point is on the far side of the object, so a smaller object inside it can be picked "
          "instead.",
      .fix = "Take the smaller of the two distances, unless it is negative.",
      .hidden_by = "any shape other than a sphere or a box",
      .title = "The exit point is used"};
  static constexpr MistakeTraits traits{.stage = Stage::hit, .ghost_label = "where the ray leaves"};

  static void change(HitRules& rules) { rules.takes_exit = true; }
};

struct BackFaceCulled {
  static constexpr MistakeInfo words{
      .key = Mistake::back_face_culled,
      .id = "back-face-culled",
      .cause = "Triangles that face away from the ray are skipped, although they are drawn.",
      .symptom = "The back of a flat object, or the inside of an open mesh, is visible but cannot be picked.",
      .fix = "Test both sides of a triangle if both sides are drawn.",
      .hidden_by = "a surface that faces the camera",
      .title = "Back faces are skipped"};
  static constexpr MistakeTraits traits{.stage = Stage::hit, .ghost_label = "skipped: it faces away"};

  static void change(HitRules& rules) { rules.culls_back_faces = true; }
};

struct RayTooShort {
  static constexpr MistakeInfo words{
      .key = Mistake::ray_too_short,
      .id = "ray-too-short",
      .cause = "The ray stops at a maximum distance, before it reaches the object.",
      .symptom = "Near objects can be picked, but distant ones cannot.",
      .fix = "Make the ray long enough to reach the far plane.",
      .hidden_by = "an object that is nearer than the maximum distance",
      .title = "The ray is too short"};
  static constexpr MistakeTraits traits{.stage = Stage::hit, .ghost_label = "the ray ends here"};

  static void change(HitRules& rules) { rules.stops_at_max_distance = true; }
};

struct BoundsForShape {
  static constexpr MistakeInfo words{
      .key = Mistake::bounds_for_shape,
      .id = "bounds-for-shape",
      .cause = "The ray is tested against an object's bounding volume, but not against its shape.",
      .symptom = "An object is picked when the cursor is beside it, or over a hole in it.",
      .fix = "After the bounding volume is hit, test the shape itself.",
      .hidden_by = "a box or a flat rectangle, because each has the same shape as its bounding box",
      .title = "Only the bounding box is tested"};
  static constexpr MistakeTraits traits{.stage = Stage::hit, .ghost_label = "the box that is tested"};

  static void change(HitRules& rules) { rules.tests_shape = false; }
};

struct BoundsStale {
  static constexpr MistakeInfo words{
      .key = Mistake::bounds_stale,
      .id = "bounds-stale",
      .cause = "A bounding volume is tested first, but the shape has grown since that volume was computed.",
      .symptom = "The middle of an object can be picked, but its outer parts cannot.",
      .fix = "Compute the bounding volume again whenever the vertices change.",
      .hidden_by = "a cursor near the middle of the object",
      .title = "The bounding box is out of date"};
  static constexpr MistakeTraits traits{.stage = Stage::hit, .ghost_label = "the old bounding box"};

  // The box was computed when the shape was half its present size.
  static void change(HitRules& rules) { rules.bounds_scale = 0.5; }
};

}  // namespace pickray::mistakes
