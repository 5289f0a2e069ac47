// The inputs of a pick: a window, a camera and a convention.
#pragma once

#include <glm/glm.hpp>

#include "picking/convention.hpp"

namespace pickray {

// In framebuffer pixels, measured from the convention's origin: bottom left in OpenGL, otherwise top left.
struct Viewport {
  int x = 0, y = 0, width = 1280, height = 720;
  bool operator==(const Viewport&) const = default;
};

struct Screen {
  glm::ivec2 size{1280, 720};         // in window units, like the cursor position
  glm::ivec2 framebuffer{1280, 720};  // in pixels
  Viewport viewport;
  bool operator==(const Screen&) const = default;
};

// Where the camera is and what it looks at, in world space.
struct Pose {
  glm::dvec3 position{0, 2, 6};
  glm::dvec3 target{0, 0, 0};  // must differ from position
  glm::dvec3 up{0, 1, 0};
  bool operator==(const Pose&) const = default;
};

// The parameters of the projection.
struct Lens {
  bool orthographic = false;
  double fov_degrees = 60;
  bool fov_is_horizontal = false;
  double ortho_height = 10;
  double near_depth = 0.5;  // view depths, not distances along a ray
  double far_depth = 40;    // may be infinite for a perspective projection
  bool reversed_z = false;
  glm::dvec2 shift{0, 0};  // in image widths to the right and image heights up
  bool operator==(const Lens&) const = default;
};

struct CameraSetup {
  Convention convention = Convention::opengl;
  Screen screen{};
  Pose pose{};
  Lens lens{};

  const ConventionRules& rules() const { return rules_of(convention); }
  double aspect() const { return static_cast<double>(screen.viewport.width) / screen.viewport.height; }
  bool operator==(const CameraSetup&) const = default;
};

// The camera's unit axes in world space. `right` and `up` point right and up on the screen.
struct Basis {
  glm::dvec3 right, up, forward;
};

// False when `up` is zero or parallel to the line of sight.
bool up_is_usable(const Pose& pose);

// Returns the pose's `up` if it is usable, and otherwise a world axis that is not along the line of sight.
glm::dvec3 usable_up(const Pose& pose);

Basis basis_of(const Pose& pose, Convention convention);

// Returns the same projection, with the field of view measured along the given axis.
Lens with_fov_axis(Lens lens, bool horizontal, double aspect);

}  // namespace pickray
