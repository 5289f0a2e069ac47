#include "matrices.hpp"

Ray pick_ray(glm::dvec2 cursor, glm::dvec2 window, glm::dvec2 framebuffer, glm::dvec4 viewport,
             const Camera& camera) {
  const glm::dvec2 ndc = ndc_of(cursor, window, framebuffer, viewport);
  const glm::dmat4 world_from_clip = glm::inverse(camera.view) * glm::inverse(camera.projection);
  const glm::dvec4 a = world_from_clip * glm::dvec4(ndc, near_z, 1);
#if INFINITE_FAR
  const glm::dvec4 b = world_from_clip * glm::dvec4(ndc, (near_z + far_z) / 2, 1);  // far_z would give w = 0
#else
  const glm::dvec4 b = world_from_clip * glm::dvec4(ndc, far_z, 1);
#endif
  const glm::dvec3 origin = glm::dvec3(a) / a.w;
  return {origin, glm::normalize(glm::dvec3(b) / b.w - origin)};
}
