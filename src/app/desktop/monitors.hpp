// Finds out which window system is in use, and which monitor shows the window.
#pragma once

#include "app/window.hpp"

struct GLFWmonitor;

namespace pickray {

// Call these after glfwInit().
Desktop this_desktop();

glm::ivec2 size_for_monitor(Desktop desktop);

// The monitor that shows the window, such as a lecturer's projector. Null if there is none.
GLFWmonitor* monitor_showing(GLFWwindow* window, Desktop desktop);

// Wayland does not tell a window its position, so this asks the compositor. Null if there is no answer.
GLFWmonitor* wayland_monitor_showing(GLFWwindow* window);

}  // namespace pickray
