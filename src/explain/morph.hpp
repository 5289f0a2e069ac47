// Where the observer draws the world, in each space and on the way between two.
//
// Everything is drawn in one right-handed "picture" space, about a unit in radius, in which the
// camera looks along -z with y up. Each moment is one projective matrix into it, so lines stay
// lines and hits stay on the ray. A space whose axes point the other way is drawn with its axes
// turned rather than its contents mirrored, so the scene never passes through itself.
#pragma once

#include <string>
#include <vector>

#include "geometry/bounds.hpp"
#include "picking/camera.hpp"
#include "scene/object_set.hpp"

namespace pickray {

// Which part of the world is looked at. It stays put while the camera flies.
struct Framing {
  double depth = 1;  // how far along the line of sight is worth showing
  glm::dvec3 centre{0};
  double radius = 1;
  glm::dvec3 up{0, 1, 0};
  glm::dvec3 forward{0, 0, -1};  // the camera's line of sight when it was framed
  // What the middle of the picture showed then: each a place in it, from (0, 0) to (1, 1), and a view depth.
  std::vector<glm::dvec3> samples{};
  double focus = 1;  // the depth of the furthest of those
  bool operator==(const Framing&) const = default;
};

Framing framing_for(const CameraSetup& setup, const Bounds& scene);

// The same, with its sights.
Framing framing_for(const CameraSetup& setup, const ObjectSet& objects);

// The old framing, moved only as far as is needed to keep the frustum in the picture.
Framing followed(const Framing& old, const CameraSetup& setup, const Bounds& scene);

struct SpacePicture {
  Space space;
  glm::dmat4 coordinates_from_world;    // the real transform; divide by w afterwards
  glm::dmat4 picture_from_coordinates;  // affine

  glm::dmat4 picture_from_world() const { return picture_from_coordinates * coordinates_from_world; }
  // For each axis, +1 if it points along the picture's own and -1 if against it.
  glm::dvec3 axis_signs;
};

// World, view, clip, NDC or window. Clip space is shown as (x, y, w), or as (x, y, z) where w is
// always 1. Window space is (x, y, stored depth).
SpacePicture picture_of(Space space, const CameraSetup& setup, const Framing& framing);

SpacePicture object_picture(const glm::dmat4& object_from_world, const Bounds& object, Convention convention);

struct MorphFrame {
  SpacePicture from, to;
  glm::dmat4 picture_from_world;
  double turned = 0;   // 0 to 1: the axes turn first, if any have to
  double moved = 0;    // 0 to 1: then the scene moves
  double cut = 0;      // 0 to 1: how tightly what is outside the frustum is cut away
  double divided = 0;  // 0 to 1: how far the division by w has gone
  std::string stage{};

  bool at_rest() const { return turned == 0 && moved == 0; }
};

// `timeline` runs from 0 (world) through view, clip and NDC to 4 (window).
MorphFrame morph_frame(double timeline, const CameraSetup& setup, const Framing& framing);

// The next place on the timeline where a stage ends, in `direction` +1 or -1.
double next_stop(double timeline, int direction, const CameraSetup& setup);

}  // namespace pickray
