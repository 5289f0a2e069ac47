#include "app/gui.hpp"

#include <GLFW/glfw3.h>
#include <glad/gl.h>
#include <imgui_impl_glfw.h>
#include <imgui_impl_opengl3.h>

#include <cfloat>

#include "ui/kit/draw.hpp"

namespace pickray {
namespace {

// The back end polls the mouse as it is now. This frame is to see it as the queue has it.
void set_mouse(const Input& input, bool captured) {
  ImGuiIO& io = ImGui::GetIO();
  const glm::vec2 position =
      captured ? glm::vec2(-FLT_MAX) : glm::vec2(input.mouse().position.value_or(glm::dvec2(-FLT_MAX)));
#if IMGUI_VERSION_NUM >= 18900
  io.AddMousePosEvent(position.x, position.y);
  for (int button = 0; button < 3; ++button) io.AddMouseButtonEvent(button, input.button(button));
  io.AddKeyEvent(ImGuiMod_Shift, input.shift());
  io.AddKeyEvent(ImGuiMod_Alt, input.alt());
  io.AddKeyEvent(ImGuiMod_Ctrl, input.held(GLFW_KEY_LEFT_CONTROL) || input.held(GLFW_KEY_RIGHT_CONTROL));
#else
  io.MousePos = im(position);
  for (int button = 0; button < 3; ++button) io.MouseDown[button] = input.button(button);
#endif
}

}  // namespace

Gui::Gui(Window& window) : window_(window.handle()) {
  IMGUI_CHECKVERSION();
  ImGui::CreateContext();
  ImGui::GetIO().IniFilename = nullptr;
#if IMGUI_VERSION_NUM >= 18900
  ImGui::GetIO().ConfigInputTrickleEventQueue = false;  // Input has done that already
#endif
  ImGui_ImplGlfw_InitForOpenGL(window_, false);
  ImGui_ImplOpenGL3_Init("#version 330 core");
}

Gui::~Gui() {
  ImGui_ImplOpenGL3_Shutdown();
  ImGui_ImplGlfw_Shutdown();
  ImGui::DestroyContext();
}

void Gui::forward_events(const Input& input) {
  using enum Event::Kind;
  for (const Event& event : input.events()) {
    if (event.kind == key)
      ImGui_ImplGlfw_KeyCallback(window_, event.code, event.scancode, event.action, event.mods);
    if (event.kind == character) ImGui_ImplGlfw_CharCallback(window_, static_cast<unsigned>(event.code));
    if (event.kind == scroll) ImGui_ImplGlfw_ScrollCallback(window_, event.position.x, event.position.y);
  }
}

void Gui::wear(const Style& settings) {
  if (worn_ == settings) return;
  // The first frame uploads the fonts by itself. Only they are renewed: 1.86 cannot make its buffers twice.
  if (apply_skin(settings) && ImGui::GetFrameCount() > 0) {
    ImGui_ImplOpenGL3_DestroyFontsTexture();
    ImGui_ImplOpenGL3_CreateFontsTexture();
  }
  worn_ = settings;
}

void Gui::begin_frame(const Input& input, bool captured) {
  // Left to itself, the back end would show the system's pointer again.
  ImGuiIO& io = ImGui::GetIO();
  io.ConfigFlags = captured || style().presenting ? ImGuiConfigFlags_NoMouseCursorChange : 0;
  forward_events(input);
  ImGui_ImplOpenGL3_NewFrame();
  ImGui_ImplGlfw_NewFrame();
  set_mouse(input, captured);
  ImGui::NewFrame();
}

void Gui::render() {
  ImGui::Render();
  glBindFramebuffer(GL_FRAMEBUFFER, 0);
  ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
}

}  // namespace pickray
