// A stand-in for a scanned model, and rays to shoot at it.
#pragma once

#include "geometry/tessellate.hpp"
#include "support/random.hpp"

namespace pickray::test {

// A closed, deeply lobed surface. Its triangles vary in size and shape, and its vertices are jittered.
inline TriangleList irregular_scan(std::size_t triangles) {
  const auto segments = static_cast<unsigned>(std::sqrt(static_cast<double>(triangles)) / 2) * 2;
  TriangleList list = sphere_triangles(segments);
  list.normals.clear();
  Random random(1);
  for (glm::vec3& position : list.positions) {
    glm::dvec3 p(position);
    p = glm::normalize(p + random.point(1.6 / segments) * std::sqrt(1 - std::min(1.0, p.y * p.y)));
    p = glm::normalize(p + 0.14 * glm::sin(5.0 * glm::dvec3(p.y, p.z, p.x)));
    const double lobes = std::sin(5 * p.x + 1) * std::sin(4 * p.y) * std::sin(6 * p.z + 2);
    const double scales = std::sin(47 * p.x) * std::sin(53 * p.y) * std::sin(43 * p.z);
    position =
        p * (1 + 0.45 * lobes + 0.02 * scales + random.real(-1, 1) / segments) * glm::dvec3(1.4, 1, 0.7);
  }
  return list;
}

// From all round the model toward points inside its box. Every number is one that a float can hold.
inline std::vector<ObjectRay> rays_at(const Bounds& bounds, std::size_t count) {
  Random random(2);
  std::vector<ObjectRay> rays;
  while (rays.size() < count) {
    const glm::vec3 origin(bounds.centre() + 2 * bounds.radius() * random.direction());
    const glm::vec3 aim(bounds.centre() + random.point(0.4) * bounds.size());
    rays.push_back({Point<Space::object>::from(glm::dvec3(origin)),
                    Direction<Space::object>::from(glm::dvec3(glm::normalize(aim - origin)))});
  }
  return rays;
}

}  // namespace pickray::test
