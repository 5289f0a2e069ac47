#include "image_point.hpp"

Ray pick_ray(glm::dvec2 cursor, glm::dvec2 window, glm::dvec2 framebuffer, glm::dvec4 viewport,
             const Camera& camera) {
  const glm::dvec2 ndc = ndc_of(cursor, window, framebuffer, viewport);
  const glm::dvec2 p0 = image_point(ndc, viewport.z / viewport.w, camera);
#if DIRECT3D
  const double z0 = 1;
#else
  const double z0 = -1;
#endif
#if ORTHOGRAPHIC
  const glm::dvec3 origin(camera.world_from_view * glm::dvec4(p0, z0 * camera.near_depth, 1));
  return {origin, glm::dvec3(camera.world_from_view * glm::dvec4(0, 0, z0, 0))};
#else
  const glm::dvec3 point(camera.world_from_view * glm::dvec4(p0, z0, 1));
  const glm::dvec3 eye(camera.world_from_view[3]);
  return {eye, glm::normalize(point - eye)};
#endif
}
