// Connects the desktop's Window to Dear ImGui's GLFW back end.
#include <imgui.h>
#include <imgui_impl_glfw.h>

#include "app/window.hpp"

namespace pickray {

void Window::start_gui() {
  ImGui_ImplGlfw_InitForOpenGL(handle_, false);
}

void Window::stop_gui() {
  ImGui_ImplGlfw_Shutdown();
}

void Window::forward_to_gui(const Event& event) {
  using enum Event::Kind;
  if (event.kind == key)
    ImGui_ImplGlfw_KeyCallback(handle_, event.code, event.scancode, event.action, event.mods);
  if (event.kind == character) ImGui_ImplGlfw_CharCallback(handle_, static_cast<unsigned>(event.code));
  if (event.kind == scroll) ImGui_ImplGlfw_ScrollCallback(handle_, event.position.x, event.position.y);
}

// NOLINTNEXTLINE(readability-convert-member-functions-to-static): the browser's version uses members
void Window::begin_gui_frame() {
  ImGui_ImplGlfw_NewFrame();
}

}  // namespace pickray
