// A hit test with known mistakes, which can be run on a user's own objects. The mistakes are made by their
// definitions in picking/mistakes/, just as the Mistakes panel makes them.
#pragma once

#include <bitset>

#include "diagnose/report/reported_camera.hpp"
#include "picking/mistakes.hpp"

namespace pickray {

struct ObjectHit {
  std::size_t object;
  double distance;  // as the program computes it
  // A program gets its hit point from the distance along the world's ray, or else by transforming the point
  // in object space by M. Without a mistake, the two are the same.
  std::array<glm::dvec3, 2> points;
};

// What a program really tests in place of one object.
struct TestedObject {
  ReportedShape shape;
  glm::dmat4 world_from_shape;
  Line ray;  // in world space
};

// With no mistakes, it is a correct program.
struct HitProgram {
  using ShapeKinds = std::bitset<std::variant_size_v<ReportedShape>>;

  MistakeSet mistakes{};
  ShapeKinds faulty_shapes = ShapeKinds().set();  // each shape has its own test, so only some may be wrong
  bool front_is_clockwise = false;
  double max_distance = HUGE_VAL;  // it is used only with the mistake ray-too-short

  std::optional<ObjectHit> pick(const ReportedObjects& objects, const Line& ray) const;
  TestedObject tested_for(const ReportedObject& object, const Line& ray) const;
};

}  // namespace pickray
