#include "app/gui.hpp"

#include "render/gl.hpp"
// These must be included after glad.
#include <GLFW/glfw3.h>
#include <imgui_impl_opengl3.h>
#include <imgui_internal.h>

#include <cfloat>

#include "ui/kit/draw.hpp"
#include "ui/kit/focus.hpp"

namespace pickray {
namespace {

// The back end reads the current state of the mouse and the modifier keys. This replaces it with the state
// from the event queue, so that no short click is missed.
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

// Dragging a finger up or down a pane scrolls it, and releases the widget that the finger first touched.
void scroll_with_finger() {
  ImGuiWindow* pane = GImGui->HoveredWindow;
  while (pane != nullptr && pane->ScrollMax.y <= 0 && pane != pane->RootWindow) pane = pane->ParentWindow;
  const glm::vec2 dragged = glm::abs(vec(ImGui::GetMouseDragDelta(0, px(8))));
  if (pane == nullptr || pane->ScrollMax.y <= 0 || dragged.y <= dragged.x) return;
  ImGui::SetScrollY(pane, pane->Scroll.y - ImGui::GetIO().MouseDelta.y);
  ImGui::ClearActiveID();
}

}  // namespace

Gui::Gui(Window& window) : window_(&window) {
  IMGUI_CHECKVERSION();
  ImGui::CreateContext();
  reset_focus();
  ImGui::GetIO().IniFilename = nullptr;
#if IMGUI_VERSION_NUM >= 18900
  ImGui::GetIO().ConfigInputTrickleEventQueue = false;  // Input already spreads events over frames
#endif
  window.start_gui();
  make_graphics();
}

Gui::~Gui() {
  drop_graphics();
  Window::stop_gui();
  ImGui::DestroyContext();
}

void Gui::drop_graphics() {
  ImGui_ImplOpenGL3_Shutdown();
}

void Gui::make_graphics() {
  ImGui_ImplOpenGL3_Init(glsl_version);
}

void Gui::apply_style(const Style& settings) {
  if (applied_style_ == settings) return;
  [[maybe_unused]] const bool new_fonts = apply_imgui_style(settings);
#if IMGUI_VERSION_NUM < 19200
  // The first frame uploads the fonts by itself. Later, only the font texture is recreated, because version
  // 1.86 cannot create its buffers twice.
  if (new_fonts && ImGui::GetFrameCount() > 0) {
    ImGui_ImplOpenGL3_DestroyFontsTexture();
    ImGui_ImplOpenGL3_CreateFontsTexture();
  }
#endif
  applied_style_ = settings;
}

void Gui::begin_frame(const WindowMetrics& metrics, const Input& input, bool captured) {
  // Without this flag, the back end would show the system's pointer again.
  ImGuiIO& io = ImGui::GetIO();
  io.ConfigFlags = captured || style().presenting ? ImGuiConfigFlags_NoMouseCursorChange : 0;
  for (const Event& event : input.events()) {
    const bool moves_focus =
        event.kind == Event::Kind::key && event.code == GLFW_KEY_TAB;  // see ui/kit/focus.hpp
    if (!moves_focus) window_->forward_to_gui(event);
  }
  ImGui_ImplOpenGL3_NewFrame();
  window_->begin_gui_frame();
  io.DisplaySize = im(glm::vec2(metrics.size));
  io.DisplayFramebufferScale = im(metrics.pixel_ratio());
  set_mouse(input, captured);
  ImGui::NewFrame();
  if (style().by_touch) scroll_with_finger();
}

bool Gui::close_menus() {
  const ImVector<ImGuiPopupData>& popups = GImGui->OpenPopupStack;
  int first_menu = popups.Size;
  for (; first_menu > 0; --first_menu) {
    const ImGuiWindow* window = popups[first_menu - 1].Window;
    if (window != nullptr && (window->Flags & ImGuiWindowFlags_Modal) != 0) break;
  }
  if (first_menu == popups.Size) return false;
  ImGui::ClosePopupToLevel(first_menu, true);
  return true;
}

void Gui::end_frame() {
  ImGui::Render();
}

void Gui::paint() {
  ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
}

}  // namespace pickray
