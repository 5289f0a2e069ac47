// Which desktop this is, and what its monitors are.
#pragma once

#include "app/window.hpp"

struct GLFWmonitor;

namespace pickray {

// After glfwInit().
Desktop this_desktop();

glm::ivec2 size_for_monitor(Desktop desktop);

// The one that shows the window, which for a lecturer is the projector. Null if there is none.
GLFWmonitor* monitor_showing(GLFWwindow* window, Desktop desktop);

// Wayland tells no window where it is, so this has to ask. Null if it gets no answer.
GLFWmonitor* wayland_monitor_showing(GLFWwindow* window);

}  // namespace pickray
