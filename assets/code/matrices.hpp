#include "ndc.hpp"

#if DIRECT3D
// GLM writes M * v; a row-major DirectXMath matrix has the same memory layout.
#endif
struct Camera {
  glm::dmat4 view, projection;
};

// The NDC depths of the near and far planes.
#if OPENGL && REVERSED_Z
constexpr double near_z = 1, far_z = -1;
#elif OPENGL
constexpr double near_z = -1, far_z = 1;
#elif REVERSED_Z
constexpr double near_z = 1, far_z = 0;
#else
constexpr double near_z = 0, far_z = 1;
#endif
