// The transforms with which the observer draws the scene in each space, and morphs it from one space to the
// next.
//
// Everything is drawn in one right-handed space, called picture space. It is about one unit in radius, and in
// it the camera looks along -z with y up. At each moment of the morph, one projective matrix takes world
// space to picture space, so lines stay straight and hits stay on the ray. If a space has an axis that points
// the other way, that axis is drawn turned round. Mirroring the scene instead would make it pass through
// itself.
#pragma once

#include <string>
#include <vector>

#include "geometry/bounds.hpp"
#include "picking/camera.hpp"
#include "scene/object_set.hpp"

namespace pickray {

// The part of the world that the observer looks at. It stays still while the camera makes small moves.
struct Framing {
  double depth = 1;  // how far along the line of sight is worth showing
  glm::dvec3 centre{0};
  double radius = 1;
  glm::dvec3 up{0, 1, 0};
  glm::dvec3 forward{0, 0, -1};  // the camera's view direction when it was framed
  // Surface points that the camera saw then. Each is a position in its image, from (0, 0) to (1, 1), and a
  // view depth.
  std::vector<glm::dvec3> samples{};
  double focus = 1;  // the view depth of the furthest sample
  bool operator==(const Framing&) const = default;
};

Framing framing_for(const CameraSetup& setup, const Bounds& scene);

// The same, with samples of the objects.
Framing framing_for(const CameraSetup& setup, const ObjectSet& objects);

// The old framing, moved only as far as is needed to keep the frustum in view.
Framing followed(const Framing& old, const CameraSetup& setup, const Bounds& scene);

struct SpacePicture {
  Space space;
  glm::dmat4 coordinates_from_world;    // the real transform; divide by w afterwards
  glm::dmat4 picture_from_coordinates;  // affine

  glm::dmat4 picture_from_world() const { return picture_from_coordinates * coordinates_from_world; }
  // For each axis, +1 if it points the same way as that axis of picture space, and -1 if it is opposite.
  glm::dvec3 axis_signs;
};

inline bool is_right_handed(const SpacePicture& space) {
  return space.axis_signs.y * space.axis_signs.z > 0;
}

// For world, view, clip, NDC or window space. Clip space is shown as (x, y, w), or as (x, y, z) if w is
// always 1. Window space is shown as (x, y, depth-buffer value).
SpacePicture picture_of(Space space, const CameraSetup& setup, const Framing& framing);

SpacePicture object_picture(const glm::dmat4& object_from_world, const Bounds& object, Convention convention);

struct MorphFrame {
  SpacePicture from, to;
  glm::dmat4 picture_from_world;
  double turned = 0;                // 0 to 1: the axes turn first, if any have to
  double moved = 0;                 // 0 to 1: then the scene moves
  double cut = 0;                   // 0 to 1: how tightly what is outside the frustum is cut away
  double divided = 0;               // 0 to 1: how far the perspective divide has gone
  bool changes_handedness = false;  // true during a stage in which the axes do that
  std::string caption{};            // describes the current stage; it is empty at a stop

  bool at_rest() const { return turned == 0 && moved == 0; }
};

// `timeline` runs from 0 (world) through view, clip and NDC to 4 (window).
MorphFrame morph_frame(double timeline, const CameraSetup& setup, const Framing& framing);

// The next position on the timeline at which a stage ends. `direction` is +1 or -1.
double next_stop(double timeline, int direction, const CameraSetup& setup);

}  // namespace pickray
