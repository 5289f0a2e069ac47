// Replaces with_wayland/monitor.cpp in a build that has no Wayland library.
#include "app/desktop/monitors.hpp"

namespace pickray {

GLFWmonitor* wayland_monitor_showing(GLFWwindow* /*window*/) {
  return nullptr;
}

}  // namespace pickray
