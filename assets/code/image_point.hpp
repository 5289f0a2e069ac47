#include "ndc.hpp"

struct Camera {
#if ORTHOGRAPHIC
  double ortho_height, near_depth;
#elif HORIZONTAL_FOV
  double fov_x_degrees;
#else
  double fov_y_degrees;
#endif
#if LENS_SHIFT
  glm::dvec2 lens_shift;
#endif
#if CAMERA_BASIS
  glm::dvec3 eye, right, up, forward;  // the axes have unit length
#elif DIRECT3D
  // The inverse of the view matrix.
  // GLM writes M * v; a row-major DirectXMath matrix has the same memory layout.
  glm::dmat4 world_from_view;
#else
  glm::dmat4 world_from_view;  // the inverse of the view matrix
#endif
};

// The cursor's position on the image plane: x to the right, and y upward.
inline glm::dvec2 image_point(glm::dvec2 ndc, double aspect, const Camera& camera) {
#if ORTHOGRAPHIC
  const double t = camera.ortho_height / 2;
  const double r = t * aspect;
#elif HORIZONTAL_FOV
  const double r = std::tan(glm::radians(camera.fov_x_degrees) / 2);
  const double t = r / aspect;
#else
  const double t = std::tan(glm::radians(camera.fov_y_degrees) / 2);
  const double r = t * aspect;
#endif
#if VULKAN
  ndc.y = -ndc.y;  // in Vulkan, NDC y points down
#endif
#if LENS_SHIFT
  ndc += 2.0 * camera.lens_shift;
#endif
  return {ndc.x * r, ndc.y * t};
}
