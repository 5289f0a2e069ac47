#include "app/window.hpp"

#include <GLFW/glfw3.h>
#include <fmt/core.h>

#include <cstdlib>
#include <span>
#include <utility>

#include "render/gl.hpp"

namespace pickray {
namespace {

[[noreturn]] void give_up(std::string_view problem, std::string_view advice) {
  const char* detail = nullptr;
  glfwGetError(&detail);
  const std::string message = fmt::format("{}{}{}.\n{}", problem, detail != nullptr ? ": " : "",
                                          detail != nullptr ? detail : "", advice);
  glfwTerminate();
  throw GraphicsError(message);
}

glm::ivec2 size_for_monitor() {
  constexpr glm::vec2 modest{1280, 720};
  GLFWmonitor* monitor = glfwGetPrimaryMonitor();
  if (monitor == nullptr) return modest;
  glm::ivec2 room{0};
  glfwGetMonitorWorkarea(monitor, nullptr, nullptr, &room.x, &room.y);
  return glm::max(glm::min(glm::vec2(room), glm::max(modest, 0.8F * glm::vec2(room))), glm::vec2(640, 400));
}

// The one under the window's middle, which for a lecturer is the projector.
GLFWmonitor* monitor_at(glm::ivec2 point) {
  int count = 0;
  GLFWmonitor** monitors = glfwGetMonitors(&count);
  for (GLFWmonitor* monitor : std::span(monitors, static_cast<std::size_t>(count))) {
    glm::ivec2 corner{0};
    glfwGetMonitorPos(monitor, &corner.x, &corner.y);
    const GLFWvidmode* mode = glfwGetVideoMode(monitor);
    if (mode != nullptr && Rect{corner, corner + glm::ivec2(mode->width, mode->height)}.contains(point))
      return monitor;
  }
  return glfwGetPrimaryMonitor();
}

void post(GLFWwindow* window, Event event) {
  static_cast<Window*>(glfwGetWindowUserPointer(window))->events().push_back(std::move(event));
}

}  // namespace

Window::Window(std::optional<glm::ivec2> size, bool visible) {
#ifdef GLFW_PLATFORM_X11
  // GLFW 3.4 would try Wayland first, whose library then prints an error.
  if (std::getenv("WAYLAND_DISPLAY") == nullptr && glfwPlatformSupported(GLFW_PLATFORM_X11) == GLFW_TRUE)
    glfwInitHint(GLFW_PLATFORM, GLFW_PLATFORM_X11);
#endif
  if (glfwInit() == GLFW_FALSE) {
    give_up("there is no display to open a window on",
            "Run it on a desktop, or under Xvfb: xvfb-run -a pickray --screenshot out.png\n"
            "`pickray trace`, `diagnose` and `worksheet` need no display, but for the depth-buffer method.");
  }
  glfwDefaultWindowHints();
  glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
  glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
  glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
  glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);  // macOS gives a core context only with this
  glfwWindowHint(GLFW_VISIBLE, visible ? GLFW_TRUE : GLFW_FALSE);
  glfwWindowHint(GLFW_AUTO_ICONIFY, GLFW_FALSE);  // stay on the projector when the laptop's screen is clicked
  glfwWindowHint(GLFW_DEPTH_BITS, 0);             // each view has its own
  glfwWindowHint(GLFW_STENCIL_BITS, 0);
  glfwWindowHintString(GLFW_X11_CLASS_NAME, "pickray");
  const glm::ivec2 wanted = size ? *size : size_for_monitor();
  handle_ = glfwCreateWindow(wanted.x, wanted.y, "pickray", nullptr, nullptr);
  if (handle_ != nullptr) glfwMakeContextCurrent(handle_);
  if (handle_ == nullptr || gladLoadGL(glfwGetProcAddress) == 0 || GLAD_GL_VERSION_3_3 == 0) {
    give_up("OpenGL 3.3 is not available",
            "Update the graphics driver, or try software OpenGL: LIBGL_ALWAYS_SOFTWARE=1 pickray");
  }
  glfwSwapInterval(1);
  listen();
}

Window::~Window() {
  glfwTerminate();
}

void Window::listen() {
  using enum Event::Kind;
  glfwSetWindowUserPointer(handle_, this);
  glfwSetCursorPosCallback(handle_, [](GLFWwindow* w, double x, double y) {
    post(w, {glfwGetInputMode(w, GLFW_CURSOR) == GLFW_CURSOR_DISABLED ? captured_move : move, {x, y}});
  });
  glfwSetCursorEnterCallback(handle_,
                             [](GLFWwindow* w, int entered) { post(w, {entered != 0 ? refresh : leave}); });
  glfwSetMouseButtonCallback(handle_, [](GLFWwindow* w, int code, int action, int mods) {
    post(w, {button, {}, code, action, mods});
  });
  glfwSetKeyCallback(handle_, [](GLFWwindow* w, int code, int scancode, int action, int mods) {
    post(w, {key, {}, code, action, mods, scancode});
  });
  glfwSetCharCallback(handle_, [](GLFWwindow* w, unsigned code) {
    post(w, {character, {}, static_cast<int>(code)});
  });
  glfwSetScrollCallback(handle_, [](GLFWwindow* w, double x, double y) { post(w, {scroll, {x, y}}); });
  glfwSetDropCallback(handle_, [](GLFWwindow* w, int count, const char** paths) {
    if (count > 0) post(w, {.kind = drop, .dropped = path_from(*paths)});
  });
  glfwSetWindowCloseCallback(handle_, [](GLFWwindow* w) { post(w, {close}); });
  glfwSetWindowRefreshCallback(handle_, [](GLFWwindow* w) { post(w, {refresh}); });
  glfwSetFramebufferSizeCallback(handle_, [](GLFWwindow* w, int, int) { post(w, {refresh}); });
  glfwSetWindowIconifyCallback(handle_, [](GLFWwindow* w, int) { post(w, {refresh}); });
  glfwSetWindowContentScaleCallback(handle_, [](GLFWwindow* w, float, float) { post(w, {refresh}); });
}

WindowMetrics Window::metrics() const {
  WindowMetrics metrics{{0, 0}, {0, 0}};
  if (glfwGetWindowAttrib(handle_, GLFW_ICONIFIED) != 0) return metrics;
  glfwGetWindowSize(handle_, &metrics.size.x, &metrics.size.y);
  glfwGetFramebufferSize(handle_, &metrics.framebuffer.x, &metrics.framebuffer.y);
  glfwGetWindowContentScale(handle_, &metrics.content_scale, nullptr);
  return metrics;
}

void Window::set_title(const std::string& title) {
  if (std::exchange(title_, title) != title) glfwSetWindowTitle(handle_, title.c_str());
}

void Window::set_full_screen(bool full) {
  if (full == windowed_.has_value()) return;
  if (windowed_) {
    glfwSetWindowMonitor(handle_, nullptr, windowed_->x, windowed_->y, windowed_->z, windowed_->w,
                         GLFW_DONT_CARE);
    windowed_.reset();
    return;
  }
  glm::ivec4& place = windowed_.emplace(0);
  glfwGetWindowPos(handle_, &place.x, &place.y);
  glfwGetWindowSize(handle_, &place.z, &place.w);
  GLFWmonitor* monitor = monitor_at({place.x + place.z / 2, place.y + place.w / 2});
  if (const GLFWvidmode* mode = monitor != nullptr ? glfwGetVideoMode(monitor) : nullptr) {
    glfwSetWindowMonitor(handle_, monitor, 0, 0, mode->width, mode->height, mode->refreshRate);
  }
}

void Window::set_cursor_mode(int mode) {
  if (glfwGetInputMode(handle_, GLFW_CURSOR) != mode) glfwSetInputMode(handle_, GLFW_CURSOR, mode);
}

}  // namespace pickray
