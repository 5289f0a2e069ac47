// A GLFW window with an OpenGL 3.3 context, and the events that reach it.
#pragma once

#include <deque>
#include <string>
#include <vector>

#include "files/disk.hpp"
#include "workspace/layout.hpp"

struct GLFWwindow;

namespace pickray {

struct Event {
  enum class Kind { move, captured_move, leave, button, key, character, scroll, drop, close, refresh };

  Kind kind;
  glm::dvec2 position{};  // or the amount scrolled
  int code = 0;           // GLFW's button or key, or a character
  int action = 0;
  int mods = 0;
  int scancode = 0;
  Path dropped{};
};

class Window {
 public:
  // Throws GraphicsError, with advice, if there is no display or no usable OpenGL.
  // Without a size, it takes one that suits the monitor.
  Window(std::optional<glm::ivec2> size, bool visible);
  ~Window();
  Window(const Window&) = delete;
  Window& operator=(const Window&) = delete;

  GLFWwindow* handle() const { return handle_; }
  std::deque<Event>& events() { return events_; }

  // A minimised window measures 0 by 0.
  WindowMetrics metrics() const;

  void set_title(const std::string& title);
  void set_full_screen(bool full);
  void set_cursor_mode(int mode);

 private:
  void listen();

  GLFWwindow* handle_ = nullptr;
  std::deque<Event> events_;
  std::string title_;
  std::optional<glm::ivec4> windowed_;  // the place to go back to from full screen
};

}  // namespace pickray
