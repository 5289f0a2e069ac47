#include "matrices.hpp"

Ray pick_ray(glm::dvec2 cursor, glm::dvec2 window, glm::dvec2 framebuffer, glm::dvec4 viewport,
             const Camera& camera) {
  const glm::dvec2 ndc = ndc_of(cursor, window, framebuffer, viewport);
  const glm::dmat4 world_from_view = glm::inverse(camera.view);
#if DIRECT3D
  const double z0 = 1;
#else
  const double z0 = -1;
#endif
#if ORTHOGRAPHIC
  const glm::dvec4 q = glm::inverse(camera.projection) * glm::dvec4(ndc, near_z, 1);
  return {glm::dvec3(world_from_view * q), glm::dvec3(world_from_view * glm::dvec4(0, 0, z0, 0))};
#else
  const glm::dvec4 q = glm::inverse(camera.projection) * glm::dvec4(ndc, far_z, 1);
  const glm::dvec3 direction(world_from_view * glm::dvec4(q.x, q.y, z0, 0));
  return {glm::dvec3(world_from_view[3]), glm::normalize(direction)};
#endif
}
