#include "app/desktop/monitors.hpp"

#include <GLFW/glfw3.h>

#include <span>

namespace pickray {

Desktop this_desktop() {
#ifdef GLFW_PLATFORM_WAYLAND
  const bool wayland = glfwGetPlatform() == GLFW_PLATFORM_WAYLAND;
  const bool x11 = glfwGetPlatform() == GLFW_PLATFORM_X11;
#else  // before 3.4, a build of GLFW serves one desktop
  const std::string_view built_for = glfwGetVersionString();
  const bool wayland = built_for.find("Wayland") != std::string_view::npos;
  const bool x11 = built_for.find("X11") != std::string_view::npos;
#endif
  if (wayland) return Desktop::wayland;
  return x11 ? Desktop::x11 : Desktop::windows_or_mac;
}

glm::ivec2 size_for_monitor(Desktop desktop) {
  constexpr glm::vec2 usual_size{1280, 720};
  GLFWmonitor* monitor = glfwGetPrimaryMonitor();
  if (monitor == nullptr) return glm::ivec2(usual_size);
  glm::ivec2 area{0};
  glfwGetMonitorWorkarea(monitor, nullptr, nullptr, &area.x, &area.y);
  float scale = 1;
  if (desktop == Desktop::wayland)
    glfwGetMonitorContentScale(monitor, &scale, nullptr);  // its area is in pixels
  const glm::vec2 room = glm::vec2(area) / std::max(scale, 1.0F);
  // The window takes most of a large monitor, and all of a small one.
  constexpr float share_of_monitor = 0.8F;
  constexpr glm::vec2 least_size{640, 400};
  const glm::vec2 wanted = glm::max(usual_size, share_of_monitor * room);
  return glm::ivec2(glm::max(glm::min(room, wanted), least_size));
}

GLFWmonitor* monitor_showing(GLFWwindow* window, Desktop desktop) {
  if (desktop == Desktop::wayland) {
    GLFWmonitor* found = wayland_monitor_showing(window);
    return found != nullptr ? found : glfwGetPrimaryMonitor();
  }
  glm::ivec2 place{0};
  glm::ivec2 size{0};
  glfwGetWindowPos(window, &place.x, &place.y);
  glfwGetWindowSize(window, &size.x, &size.y);
  int count = 0;
  GLFWmonitor** monitors = glfwGetMonitors(&count);
  for (GLFWmonitor* monitor : std::span(monitors, static_cast<std::size_t>(count))) {
    glm::ivec2 corner{0};
    glfwGetMonitorPos(monitor, &corner.x, &corner.y);
    const GLFWvidmode* mode = glfwGetVideoMode(monitor);
    const glm::vec2 middle(place + size / 2 - corner);
    if (mode != nullptr && Rect{{0, 0}, {mode->width, mode->height}}.contains(middle)) return monitor;
  }
  return glfwGetPrimaryMonitor();
}

}  // namespace pickray
