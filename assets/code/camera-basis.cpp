#include "image_point.hpp"

Ray pick_ray(glm::dvec2 cursor, glm::dvec2 window, glm::dvec2 framebuffer, glm::dvec4 viewport,
             const Camera& camera) {
  const glm::dvec2 ndc = ndc_of(cursor, window, framebuffer, viewport);
  const glm::dvec2 p0 = image_point(ndc, viewport.z / viewport.w, camera);
  const glm::dvec3 sideways = p0.x * camera.right + p0.y * camera.up;
#if ORTHOGRAPHIC
  return {camera.eye + camera.near_depth * camera.forward + sideways, camera.forward};
#else
  return {camera.eye, glm::normalize(camera.forward + sideways)};
#endif
}
