#include "app/gui.hpp"

#include <GLFW/glfw3.h>
#include <imgui_impl_glfw.h>
#include <imgui_impl_opengl3.h>

#include <cfloat>

#include "ui/kit/draw.hpp"

namespace pickray {
namespace {

// The back end polls the mouse and the modifiers as they are now. This frame is to see what the queue has.
void set_mouse(const Input& input, bool captured) {
  ImGuiIO& io = ImGui::GetIO();
  const glm::vec2 position =
      captured ? glm::vec2(-FLT_MAX) : glm::vec2(input.mouse().position.value_or(glm::dvec2(-FLT_MAX)));
#if IMGUI_VERSION_NUM >= 18900
  io.AddMousePosEvent(position.x, position.y);
  for (int button = 0; button < 3; ++button) io.AddMouseButtonEvent(button, input.button(button));
  io.AddKeyEvent(ImGuiMod_Shift, input.shift());
  io.AddKeyEvent(ImGuiMod_Alt, input.alt());
  io.AddKeyEvent(ImGuiMod_Ctrl, input.has(GLFW_MOD_CONTROL));
  io.AddKeyEvent(ImGuiMod_Super, input.has(GLFW_MOD_SUPER));
#else
  io.MousePos = im(position);
  for (int button = 0; button < 3; ++button) io.MouseDown[button] = input.button(button);
  io.KeyShift = input.shift();
  io.KeyAlt = input.alt();
  io.KeyCtrl = input.has(GLFW_MOD_CONTROL);
  io.KeySuper = input.has(GLFW_MOD_SUPER);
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
  [[maybe_unused]] const bool new_fonts = apply_skin(settings);
#if IMGUI_VERSION_NUM < 19200
  // The first frame uploads the fonts by itself. Only they are renewed: 1.86 cannot make its buffers twice.
  if (new_fonts && ImGui::GetFrameCount() > 0) {
    ImGui_ImplOpenGL3_DestroyFontsTexture();
    ImGui_ImplOpenGL3_CreateFontsTexture();
  }
#endif
  worn_ = settings;
}

void Gui::begin_frame(const WindowMetrics& metrics, const Input& input, bool captured) {
  // Left to itself, the back end would show the system's pointer again.
  ImGuiIO& io = ImGui::GetIO();
  io.ConfigFlags = captured || style().presenting ? ImGuiConfigFlags_NoMouseCursorChange : 0;
  forward_events(input);
  ImGui_ImplOpenGL3_NewFrame();
  ImGui_ImplGlfw_NewFrame();
  io.DisplaySize = im(glm::vec2(metrics.size));
  io.DisplayFramebufferScale = im(metrics.density());
  set_mouse(input, captured);
  ImGui::NewFrame();
}

void Gui::render() {
  ImGui::Render();
  ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
}

}  // namespace pickray
