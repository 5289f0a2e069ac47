// The hit test of a program that has mistakes in it. The correct test is in object_set.cpp.
#pragma once

#include "scene/query.hpp"

namespace pickray {

// Those of the query's mistakes that are in the hit test. There are none if its method tests no objects.
MistakeSet hit_mistakes_of(const Query& query);

// The matrices that a program may use to take a ray into an object's space.
struct ObjectMatrices {
  Transform<Space::world, Space::object> world_from_object;
  Transform<Space::object, Space::world> object_from_world;
  // For a sphere, how far the model matrix moves its centre. The mistake radius-not-scaled uses only this
  // movement.
  std::optional<glm::dvec3> shift_of_sphere;
};

// Takes the ray into an object's space, as a program with these mistakes does.
Notebook ray_in_object_space(const ObjectMatrices& matrices, const WorldRay& ray, MistakeSet made);

// Likewise, as the query's program does. The notebook gets the matrices and the
// result: the origin "o" and the direction "d".
Notebook ray_in_object_space(const Query& query, std::size_t object, const WorldRay& ray);
ObjectRay object_ray_in(const Notebook& notes);

// The bounding box that the program tests, in object space.
Bounds tested_bounds(const Query& query, std::size_t object);

// The program's hits, in the order in which it ranks them. Each distance is the one that the program
// computes.
std::vector<Hit> mistaken_hits(const Query& query, const WorldRay& ray, Interval range);

}  // namespace pickray
