// A hit test with known mistakes, which can be run on a user's own objects. The mistakes are simulated by the
// code in picking/mistakes/, which the Mistakes panel also uses.
#pragma once

#include <bitset>

#include "diagnose/report/reported_camera.hpp"
#include "picking/mistakes.hpp"

namespace pickray {

struct ObjectHit {
  std::size_t object;
  double distance;  // as the program computes it
  // The two ways in which a program may get its hit point. Without a mistake, they are the same.
  glm::dvec3 point;                    // at `distance` along the ray in world space
  glm::dvec3 point_from_object_space;  // the point in object space, transformed by M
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
  ShapeKinds faulty_shapes = ShapeKinds().set();  // the kinds of shape whose test has the mistakes
  bool front_is_clockwise = false;
  double max_distance = HUGE_VAL;  // it is used only with the mistake ray-too-short

  // `sideways` is either 0, or a unit vector that is perpendicular to the ray. Before each object is tested,
  // the ray is moved in that direction by the object's rounding error.
  std::optional<ObjectHit> pick(const ReportedObjects& objects, const Line& ray,
                                glm::dvec3 sideways = glm::dvec3(0)) const;
  TestedObject tested_for(const ReportedObject& object, const Line& ray) const;
};

}  // namespace pickray
