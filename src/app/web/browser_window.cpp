// The Window in a browser, implemented with an HTML canvas.
#include <emscripten/html5.h>
#include <imgui.h>

#include <utility>

#include "app/web/web_page.hpp"
#include "app/window.hpp"
#include "render/gl.hpp"
// GLFW must be included after the OpenGL headers. Only its key codes are used.
#include <GLFW/glfw3.h>

namespace pickray {

BrowserState& browser_state() {
  static BrowserState state;
  return state;
}

namespace {

constexpr std::array<std::pair<ImGuiKey, int>, 20> gui_keys{{{ImGuiKey_Tab, GLFW_KEY_TAB},
                                                             {ImGuiKey_LeftArrow, GLFW_KEY_LEFT},
                                                             {ImGuiKey_RightArrow, GLFW_KEY_RIGHT},
                                                             {ImGuiKey_UpArrow, GLFW_KEY_UP},
                                                             {ImGuiKey_DownArrow, GLFW_KEY_DOWN},
                                                             {ImGuiKey_PageUp, GLFW_KEY_PAGE_UP},
                                                             {ImGuiKey_PageDown, GLFW_KEY_PAGE_DOWN},
                                                             {ImGuiKey_Home, GLFW_KEY_HOME},
                                                             {ImGuiKey_End, GLFW_KEY_END},
                                                             {ImGuiKey_Delete, GLFW_KEY_DELETE},
                                                             {ImGuiKey_Backspace, GLFW_KEY_BACKSPACE},
                                                             {ImGuiKey_Space, GLFW_KEY_SPACE},
                                                             {ImGuiKey_Enter, GLFW_KEY_ENTER},
                                                             {ImGuiKey_Escape, GLFW_KEY_ESCAPE},
                                                             {ImGuiKey_A, 'A'},
                                                             {ImGuiKey_C, 'C'},
                                                             {ImGuiKey_V, 'V'},
                                                             {ImGuiKey_X, 'X'},
                                                             {ImGuiKey_Y, 'Y'},
                                                             {ImGuiKey_Z, 'Z'}}};

const char* css_pointer(ImGuiMouseCursor shape) {
  constexpr std::array names{"default",   "text",        "move",        "ns-resize",
                             "ew-resize", "nesw-resize", "nwse-resize", "pointer"};
  return shape >= 0 && shape < std::ssize(names) ? names.at(static_cast<std::size_t>(shape)) : "default";
}

}  // namespace

// NOLINTBEGIN(readability-convert-member-functions-to-static): the desktop's window needs its members
Window::Window(const WindowRequest& /*request*/) {
  EmscriptenWebGLContextAttributes attributes;
  emscripten_webgl_init_context_attributes(&attributes);
  attributes.majorVersion = 2;
  attributes.enableExtensionsByDefault = false;  // each takes time, and at most one is used
  if (emscripten_webgl_make_context_current(emscripten_webgl_create_context("#canvas", &attributes)) !=
      EMSCRIPTEN_RESULT_SUCCESS)
    throw GraphicsError("WebGL 2 is not available");
}

Window::~Window() = default;

void Window::start_gui() {
  ImGuiIO& io = ImGui::GetIO();
  for (const auto& [gui_key, key] : gui_keys) io.KeyMap[gui_key] = key;
  io.GetClipboardTextFn = [](void*) { return browser_state().clipboard.c_str(); };
  io.SetClipboardTextFn = [](void*, const char* text) {
    browser_state().finish_copy = nullptr;  // copying from a text field shows no message
    web_page().call<void>("copyText", browser_state().clipboard = text);
  };
}

void Window::stop_gui() {}

void Window::forward_to_gui(const Event& event) {
  using enum Event::Kind;
  ImGuiIO& io = ImGui::GetIO();
  if (event.kind == key && event.code > 0) io.KeysDown[event.code] = event.action != GLFW_RELEASE;
  if (event.kind == character) io.AddInputCharacter(static_cast<unsigned>(event.code));
  if (event.kind == scroll) io.MouseWheel += static_cast<float>(event.position.y);
}

void Window::begin_gui_frame() {
  const double now = emscripten_get_now() / 1000;
  ImGui::GetIO().DeltaTime = static_cast<float>(std::clamp(now - std::exchange(last_swap_, now), 1e-4, 1.0));
}

WindowMetrics Window::metrics() const {
  return browser_state().metrics;
}

void Window::swap() {}

void Window::set_title(const std::string& title) {
  if (std::exchange(title_, title) != title) web_page().call<void>("setTitle", title);
}

void Window::set_full_screen(bool full) {
  if (full == windowed_.has_value()) return;
  windowed_ = full ? std::optional(glm::ivec4(0)) : std::nullopt;
  web_page().call<void>("setFullScreen", full);
}

void Window::hide_pointer(bool hidden) {
  static std::string shown;
  const std::string wanted = hidden ? "none" : css_pointer(ImGui::GetMouseCursor());
  if (std::exchange(shown, wanted) != wanted) web_page().call<void>("setPointer", wanted);
}
// NOLINTEND(readability-convert-member-functions-to-static)

}  // namespace pickray
