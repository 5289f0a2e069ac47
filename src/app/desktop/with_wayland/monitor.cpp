// Finds the monitor that shows a window on Wayland. A surface is told which monitor it enters, but GLFW does
// not pass that on. So this briefly puts a transparent one-pixel surface of its own in the middle of the
// window.
#include <GLFW/glfw3.h>
#include <dlfcn.h>
#include <sys/mman.h>
#include <unistd.h>
#include <wayland-client.h>

#include <chrono>
#include <memory>
#include <span>
#include <thread>

#include "app/desktop/monitors.hpp"

namespace pickray {
namespace {

// Looked up by name, since a GLFW that is built for X11 alone does not have them.
template <typename Result, typename... Arguments>
Result* from_glfw(const char* name, Arguments... arguments) {
  auto* const function = reinterpret_cast<Result* (*)(Arguments...)>(dlsym(RTLD_DEFAULT, name));
  return function != nullptr ? function(arguments...) : nullptr;
}

template <typename T>
std::unique_ptr<T, void (*)(T*)> owned(T* object, void (*destroy)(T*)) {
  return {object, destroy};
}

struct Globals {
  std::uint32_t compositor = 0, subcompositor = 0, shm = 0;
};

constexpr wl_registry_listener globals_listener{
    [](void* data, wl_registry*, std::uint32_t name, const char* interface, std::uint32_t) {
      Globals& globals = *static_cast<Globals*>(data);
      const std::string_view kind = interface;
      if (kind == wl_compositor_interface.name) globals.compositor = name;
      if (kind == wl_subcompositor_interface.name) globals.subcompositor = name;
      if (kind == wl_shm_interface.name) globals.shm = name;
    },
    [](void*, wl_registry*, std::uint32_t) {}};

// The compositor reports an output once for each library that has bound it, so some are not GLFW's.
void note_monitor(void* data, wl_surface* /*surface*/, wl_output* output) {
  int count = 0;
  GLFWmonitor** monitors = glfwGetMonitors(&count);
  for (GLFWmonitor* monitor : std::span(monitors, static_cast<std::size_t>(count))) {
    if (from_glfw<wl_output>("glfwGetWaylandMonitor", monitor) == output)
      *static_cast<GLFWmonitor**>(data) = monitor;
  }
}

wl_buffer* clear_pixel(wl_shm* shm) {
  constexpr int bytes = 4;
  const int file = memfd_create("pickray", MFD_CLOEXEC);
  wl_buffer* buffer = nullptr;
  if (ftruncate(file, bytes) == 0) {
    const auto pool = owned(wl_shm_create_pool(shm, file, bytes), wl_shm_pool_destroy);
    buffer = wl_shm_pool_create_buffer(pool.get(), 0, 1, 1, bytes, WL_SHM_FORMAT_ARGB8888);
  }
  close(file);
  return buffer;
}

}  // namespace

GLFWmonitor* wayland_monitor_showing(GLFWwindow* window) {
  auto* const display = from_glfw<wl_display>("glfwGetWaylandDisplay");
  auto* const parent = from_glfw<wl_surface>("glfwGetWaylandWindow", window);
  if (display == nullptr || parent == nullptr) return nullptr;

  Globals globals;
  const auto registry = owned(wl_display_get_registry(display), wl_registry_destroy);
  wl_registry_add_listener(registry.get(), &globals_listener, &globals);
  wl_display_roundtrip(display);
  if (globals.compositor == 0 || globals.subcompositor == 0 || globals.shm == 0) return nullptr;
  const auto bind = [&]<typename T>(std::uint32_t name, const wl_interface& kind, void (*destroy)(T*)) {
    return owned(static_cast<T*>(wl_registry_bind(registry.get(), name, &kind, 1)), destroy);
  };
  const auto compositor = bind(globals.compositor, wl_compositor_interface, wl_compositor_destroy);
  const auto subcompositor =
      bind(globals.subcompositor, wl_subcompositor_interface, wl_subcompositor_destroy);
  const auto shm = bind(globals.shm, wl_shm_interface, wl_shm_destroy);
  const auto pixel = owned(clear_pixel(shm.get()), wl_buffer_destroy);

  GLFWmonitor* found = nullptr;
  wl_surface_listener listener{};
  listener.enter = note_monitor;
  listener.leave = [](void*, wl_surface*, wl_output*) {};
  const auto surface = owned(wl_compositor_create_surface(compositor.get()), wl_surface_destroy);
  wl_surface_add_listener(surface.get(), &listener, &found);
  const auto placed = owned(wl_subcompositor_get_subsurface(subcompositor.get(), surface.get(), parent),
                            wl_subsurface_destroy);
  glm::ivec2 size{0};
  glfwGetWindowSize(window, &size.x, &size.y);
  wl_subsurface_set_position(placed.get(), size.x / 2, size.y / 2);
  wl_surface_attach(surface.get(), pixel.get(), 0, 0);
  wl_surface_commit(surface.get());
  wl_surface_commit(parent);

  // The answer may come only with the compositor's next frame, so wait for up to half a second.
  for (int attempt = 0; attempt < 50 && found == nullptr; ++attempt) {
    std::this_thread::sleep_for(std::chrono::milliseconds(10));
    wl_display_roundtrip(display);
  }
  return found;
}

}  // namespace pickray
