// The Window on a desktop, implemented with GLFW.
#include "app/window.hpp"

#include <GLFW/glfw3.h>
#include <fmt/format.h>

#include <cctype>
#include <chrono>
#include <cstdlib>
#include <thread>
#include <utility>

#include "app/desktop/monitors.hpp"
#include "platform/system.hpp"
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

Window& window_of(GLFWwindow* handle) {
  return *static_cast<Window*>(glfwGetWindowUserPointer(handle));
}

void post(GLFWwindow* handle, Event event) {
  window_of(handle).events().push_back(std::move(event));
}

}  // namespace

Window::Window(const WindowRequest& request) {
#ifdef GLFW_PLATFORM_X11
  // GLFW 3.4 would try Wayland first, whose library then prints an error.
  if (std::getenv("WAYLAND_DISPLAY") == nullptr && glfwPlatformSupported(GLFW_PLATFORM_X11) == GLFW_TRUE)
    glfwInitHint(GLFW_PLATFORM, GLFW_PLATFORM_X11);
#endif
  if (glfwInit() == GLFW_FALSE) {
    give_up(
        "there is no display to open a window on",
        "Run it on a desktop, or under Xvfb: xvfb-run -a pickray --screenshot out.png\n"
        "`pickray trace`, `diagnose` and `worksheet` need no display, except for the depth-buffer method.");
  }
  glfwDefaultWindowHints();
  glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
  glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
  glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
  glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);  // macOS gives a core context only with this
  glfwWindowHint(GLFW_VISIBLE, request.visible ? GLFW_TRUE : GLFW_FALSE);
  glfwWindowHint(GLFW_AUTO_ICONIFY, GLFW_FALSE);  // stay on the projector when the laptop's screen is clicked
  glfwWindowHint(GLFW_DEPTH_BITS, 0);             // each view has its own depth buffer
  glfwWindowHint(GLFW_STENCIL_BITS, 0);
  glfwWindowHintString(GLFW_X11_CLASS_NAME, "pickray");
#ifdef GLFW_WAYLAND_APP_ID
  glfwWindowHintString(GLFW_WAYLAND_APP_ID, "pickray");
#endif
  desktop_ = request.treat_as.value_or(this_desktop());
  if (!request.visible) offscreen_size_ = request.size.value_or(Screen().size);
  const glm::ivec2 wanted =
      offscreen_size_ ? glm::ivec2(64) : request.size.value_or(size_for_monitor(desktop_));
  handle_ = glfwCreateWindow(wanted.x, wanted.y, "pickray", nullptr, nullptr);
  if (handle_ != nullptr) glfwMakeContextCurrent(handle_);
  if (handle_ == nullptr || gladLoadGL(glfwGetProcAddress) == 0 || GLAD_GL_VERSION_3_3 == 0) {
    give_up("OpenGL 3.3 is not available", graphics_driver_advice());
  }
  // With vsync, a swap on Wayland would block for as long as the window is hidden. swap() sleeps instead.
  glfwSwapInterval(desktop_ == Desktop::wayland ? 0 : 1);
  if (request.visible) listen();
}

Window::~Window() {
  glfwTerminate();
}

void Window::listen() {
  using enum Event::Kind;
  glfwSetWindowUserPointer(handle_, this);
  glfwSetCursorPosCallback(handle_, [](GLFWwindow* w, double x, double y) { post(w, {move, {x, y}}); });
  glfwSetCursorEnterCallback(
      handle_, [](GLFWwindow* w, int entered) { post(w, {entered != 0 ? Event::Kind::refresh : leave}); });
  glfwSetMouseButtonCallback(handle_, [](GLFWwindow* w, int code, int action, int mods) {
    post(w, {button, {}, code, action, mods});
  });
  glfwSetKeyCallback(handle_, [](GLFWwindow* w, int code, int scancode, int action, int mods) {
    const char* name = code == GLFW_KEY_UNKNOWN ? nullptr : glfwGetKeyName(code, 0);
    const bool is_latin = name != nullptr && name[0] > 0 && name[1] == '\0';
    post(w, {key, {}, code, action, mods, scancode, is_latin ? std::toupper(name[0]) : 0});
  });
  glfwSetCharCallback(handle_, [](GLFWwindow* w, unsigned code) {
    post(w, {character, {}, static_cast<int>(code)});
  });
  glfwSetScrollCallback(handle_, [](GLFWwindow* w, double x, double y) { post(w, {scroll, {x, y}}); });
  glfwSetDropCallback(handle_, [](GLFWwindow* w, int count, const char** paths) {
    if (count > 0) post(w, {.kind = drop, .dropped = path_from(*paths)});
  });
  glfwSetWindowCloseCallback(handle_, [](GLFWwindow* w) { post(w, {close}); });
  glfwSetWindowRefreshCallback(handle_, [](GLFWwindow* w) { window_of(w).refresh(); });
  glfwSetFramebufferSizeCallback(handle_, [](GLFWwindow* w, int, int) { post(w, {Event::Kind::refresh}); });
  glfwSetWindowIconifyCallback(handle_, [](GLFWwindow* w, int) { post(w, {Event::Kind::refresh}); });
  glfwSetWindowContentScaleCallback(handle_,
                                    [](GLFWwindow* w, float, float) { post(w, {Event::Kind::refresh}); });
}

void Window::refresh() {
  events_.push_back({Event::Kind::refresh});
  // The callback is removed while it runs, because drawing can cause another refresh.
  if (auto draw = std::exchange(draw_while_waiting_, nullptr)) {
    draw();
    draw_while_waiting_ = std::move(draw);
  }
}

void Window::wait_for_events(double seconds, const std::function<void()>& draw) {
  if (desktop_ == Desktop::windows_or_mac) draw_while_waiting_ = draw;
  if (seconds == 0) {
    glfwPollEvents();
  } else if (std::isinf(seconds)) {
    glfwWaitEvents();
  } else {
    glfwWaitEventsTimeout(seconds);
  }
  draw_while_waiting_ = nullptr;
}

void Window::swap() {
  glfwSwapBuffers(handle_);
  if (desktop_ != Desktop::wayland) return;
  GLFWmonitor* monitor = glfwGetPrimaryMonitor();
  const GLFWvidmode* mode = monitor != nullptr ? glfwGetVideoMode(monitor) : nullptr;
  const double period = 1.0 / std::max(60, mode != nullptr ? mode->refreshRate : 0);
  std::this_thread::sleep_for(std::chrono::duration<double>(last_swap_ + period - glfwGetTime()));
  last_swap_ = glfwGetTime();
}

WindowMetrics Window::metrics() const {
  if (offscreen_size_) return {*offscreen_size_, *offscreen_size_};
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

// On Windows and macOS a true full-screen window would stay above the lecturer's slides, so there it is an
// ordinary one without a border.
void Window::set_full_screen(bool full) {
  if (full == windowed_.has_value()) return;
  const bool borderless = desktop_ == Desktop::windows_or_mac;
  if (borderless) glfwSetWindowAttrib(handle_, GLFW_DECORATED, full ? GLFW_FALSE : GLFW_TRUE);
  if (windowed_) {
    glfwSetWindowMonitor(handle_, nullptr, windowed_->x, windowed_->y, windowed_->z, windowed_->w,
                         GLFW_DONT_CARE);
    windowed_.reset();
    return;
  }
  glm::ivec4& place = windowed_.emplace(0);
  if (desktop_ != Desktop::wayland) glfwGetWindowPos(handle_, &place.x, &place.y);
  glfwGetWindowSize(handle_, &place.z, &place.w);
  GLFWmonitor* monitor = monitor_showing(handle_, desktop_);
  const GLFWvidmode* mode = monitor != nullptr ? glfwGetVideoMode(monitor) : nullptr;
  if (mode == nullptr) return;
  glm::ivec2 corner{0};
  glfwGetMonitorPos(monitor, &corner.x, &corner.y);
  glfwSetWindowMonitor(handle_, borderless ? nullptr : monitor, corner.x, corner.y, mode->width, mode->height,
                       mode->refreshRate);
}

// The pointer is hidden but never captured: remote desktops and virtual machines report wrong positions for a
// captured pointer.
void Window::hide_pointer(bool hidden) {
  const int mode = hidden ? GLFW_CURSOR_HIDDEN : GLFW_CURSOR_NORMAL;
  if (glfwGetInputMode(handle_, GLFW_CURSOR) != mode) glfwSetInputMode(handle_, GLFW_CURSOR, mode);
}

}  // namespace pickray
