// Dragging an object with the mouse. The object follows the intersection of the ray with a plane.
#pragma once

#include "picking/camera.hpp"
#include "scene/object_set.hpp"

namespace pickray {

struct Drag {
  std::size_t object;
  glm::dvec3 grabbed;  // the point on the object, where the drag began
  glm::dvec3 normal;   // of the plane, which passes through `grabbed`
  glm::dvec3 offset;   // from `grabbed` to the object's position at that time
  WorldRay ray;        // the latest ray that met the plane
  glm::dvec3 now;      // where it met the plane
  bool moving = false;

  glm::dvec3 position() const { return now + offset; }
  // Moves `now` to where the ray meets the plane. Returns false if that is not between the near and far
  // planes.
  bool follow(const CameraSetup& setup, const WorldRay& next);
};

// Starts a drag of the nearest object that the ray hits. The plane is horizontal, unless `faces_camera` is
// set or the ray is nearly horizontal too.
std::optional<Drag> start_drag(const ObjectSet& objects, const CameraSetup& setup, const WorldRay& ray,
                               bool faces_camera = false);

}  // namespace pickray
