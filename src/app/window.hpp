// A window with an OpenGL 3.3 context, and the events that reach it. Each platform has its own code for it.
#pragma once

#include <deque>
#include <functional>
#include <string>

#include "files/disk.hpp"
#include "workspace/layout.hpp"

struct GLFWwindow;

namespace pickray {

struct Event {
  enum class Kind { move, leave, button, key, character, scroll, drop, close, refresh, finger, pinch };

  Kind kind;
  glm::dvec2 position{};  // or the amount scrolled
  int code = 0;           // GLFW's button or key, a character, or a finger's number
  int action = 0;
  int mods = 0;
  int scancode = 0;
  int letter = 0;  // what a key prints on the user's layout, as a Latin capital; else 0
  Path dropped{};
  bool from_touch = false;  // a move that Touch made from a finger's event
};

enum class Desktop { x11, wayland, windows_or_mac };

struct WindowRequest {
  std::optional<glm::ivec2> size{};  // by default, a size that suits the monitor
  // A hidden window is drawn into a texture of exactly its size, so the image does not depend on the monitor.
  bool visible = true;
  std::optional<Desktop> treat_as{};  // lets tests run one system's workarounds on another
};

class Window {
 public:
  // Throws GraphicsError, with advice, if there is no display or no usable OpenGL.
  explicit Window(const WindowRequest& request);
  ~Window();
  Window(const Window&) = delete;
  Window& operator=(const Window&) = delete;

  // Dear ImGui's back end for this kind of window.
  void start_gui();
  static void stop_gui();
  void forward_to_gui(const Event& event);
  void begin_gui_frame();

  GLFWwindow* handle() const { return handle_; }
  std::deque<Event>& events() { return events_; }
  // Adds new events to the queue, after waiting up to `seconds` for the first. Some systems block in here
  // while the window is being resized, so it calls `draw` during that time.
  void wait_for_events(double seconds, const std::function<void()>& draw);

  // A minimised window measures 0 by 0.
  WindowMetrics metrics() const;
  // Shows what has been drawn, at most as often as the monitor can.
  void swap();

  void set_title(const std::string& title);
  void set_full_screen(bool full);
  void hide_pointer(bool hidden);

 private:
  void listen();
  void refresh();

  GLFWwindow* handle_ = nullptr;
  Desktop desktop_ = Desktop::x11;
  std::optional<glm::ivec2> offscreen_size_;
  std::deque<Event> events_;
  std::function<void()> draw_while_waiting_;
  double last_swap_ = 0;
  std::string title_;
  std::optional<glm::ivec4> windowed_;  // the place to go back to from full screen
};

// The host that goes with this platform's window.
std::unique_ptr<Host> make_host();

}  // namespace pickray
