#include "app/keys.hpp"

#include <GLFW/glfw3.h>

#include <algorithm>
#include <cctype>

#include "teaching/trace_output.hpp"
#include "ui/actions.hpp"

namespace pickray {
namespace {

struct KeyPress {
  const Event& event;
  bool shift;
  Workspace& workspace;
  FileFlow& files;
  const Trace& trace;
};

// On a layout with no Latin letters, the place stands for the letter.
int letter_of(const Event& event) {
  const char* name = event.code == GLFW_KEY_UNKNOWN ? nullptr : glfwGetKeyName(event.code, 0);
  return name != nullptr && name[0] > 0 && name[1] == '\0' ? std::toupper(name[0]) : event.code;
}

void change_scale(Preferences& preferences, double by) {
  preferences.ui_scale = std::clamp(std::round(4 * px(1)) / 4 + by, 1.0, 3.0);
}

void control_key(const KeyPress& press) {
  const auto& [event, shift, workspace, files, trace] = press;
  switch (letter_of(event)) {
    case 'O':
      return files.choose(FileFlow::Purpose::open);
    case 'S':
      return shift ? files.choose(FileFlow::Purpose::save) : files.save();
    case 'Q':
      return files.quit();
    case 'Z':
      return shift ? workspace.document.redo() : workspace.document.undo();
    case 'Y':
      return workspace.document.redo();
    case 'C':
      return copy_text(workspace, shift ? trace_latex(trace) : trace_text(trace),
                       shift ? "the steps as LaTeX" : "the steps as text");
    case '=':
    case '+':
      return change_scale(workspace.preferences, +0.25);
    case '-':
      return change_scale(workspace.preferences, -0.25);
    case '0':
      workspace.preferences.ui_scale = 0;
      return;
    default:
      return;
  }
}

void escape(Workspace& workspace) {
  if (!workspace.warnings.empty()) return workspace.warnings.clear();
  if (workspace.view().filling != Filling::none) return toggle_filling(workspace, workspace.view().filling);
  if (workspace.presenting) return toggle_presenting(workspace);
  workspace.view().selected = -1;
}

void plain_key(const KeyPress& press) {
  const auto& [event, shift, workspace, files, trace] = press;
  for (const int first : {GLFW_KEY_1, GLFW_KEY_KP_1}) {
    const auto number = static_cast<std::size_t>(event.code - first);
    if (number < methods.size()) workspace.view().recipe.method = methods.at(number).key;
  }
  switch (event.code) {
    case GLFW_KEY_SPACE:
      return toggle_pin(workspace, trace.query);
    case GLFW_KEY_R:
      workspace.scene().pose = workspace.document.home;
      return;
    case GLFW_KEY_F:
      return reframe(workspace);
    case GLFW_KEY_P:
      return toggle_play(workspace, shift ? -1 : +1);
    case GLFW_KEY_LEFT_BRACKET:
      return step_timeline(workspace, -1, trace.query.setup);
    case GLFW_KEY_RIGHT_BRACKET:
      return step_timeline(workspace, +1, trace.query.setup);
    case GLFW_KEY_C:
      return toggle_filling(workspace, Filling::camera);
    case GLFW_KEY_O:
      return toggle_filling(workspace, Filling::observer);
    case GLFW_KEY_T:
      workspace.preferences.dark = !workspace.preferences.dark;
      return;
    case GLFW_KEY_DELETE:
      return workspace.document.remove_selected();
    case GLFW_KEY_PAGE_DOWN:
      return turn_page(workspace, +1);
    case GLFW_KEY_PAGE_UP:
      return turn_page(workspace, -1);
    case GLFW_KEY_F1:
      workspace.help_open = true;
      return;
    case GLFW_KEY_F5:
    case GLFW_KEY_F11:
      return toggle_presenting(workspace);
    case GLFW_KEY_ESCAPE:
      return escape(workspace);
    default:
      return;
  }
}

void nudge(const KeyPress& press) {
  const auto is = [&](int key) { return press.event.code == key ? 1.0 : 0.0; };
  const glm::dvec2 way{is(GLFW_KEY_RIGHT) - is(GLFW_KEY_LEFT), is(GLFW_KEY_DOWN) - is(GLFW_KEY_UP)};
  if (way == glm::dvec2(0)) return;
  const std::optional<Pin>& pin = press.workspace.view().pin;
  const glm::dvec2 from = pin ? pin->cursor : press.trace.query.cursor;
  pin_cursor_at(press.workspace, press.trace.query, from + way * (press.shift ? 10.0 : 1.0));
}

void key_down(const KeyPress& press, bool control) {
  const int key = press.event.code;
  const bool first = press.event.action == GLFW_PRESS;
  if (first && key == GLFW_KEY_F12) press.workspace.wants_screenshot = true;
  const bool closes = key == GLFW_KEY_ESCAPE || (key == GLFW_KEY_F1 && press.workspace.help_open);
  if (closes && (press.files.has_dialog() || press.files.loading())) return press.files.dismiss();

  const bool enter = key == GLFW_KEY_ENTER || key == GLFW_KEY_KP_ENTER;
  if (press.files.has_dialog()) return enter && first ? press.files.confirm() : void();

  // A remote's keys must work even while an answer is being typed.
  const bool turns_page = key == GLFW_KEY_PAGE_DOWN || key == GLFW_KEY_PAGE_UP;
  const bool function_key = key >= GLFW_KEY_F1 && key <= GLFW_KEY_F12;
  if (ImGui::GetIO().WantTextInput && !turns_page && !function_key &&
      !(control && letter_of(press.event) == 'Q'))
    return;
  if (!control) nudge(press);
  if (first) control ? control_key(press) : plain_key(press);
}

}  // namespace

void handle_keys(const Input& input, Workspace& workspace, FileFlow& files, const Trace& trace) {
  for (const Event& event : input.events()) {
    if (event.kind == Event::Kind::key && event.action != GLFW_RELEASE) {
      key_down({event, input.shift(), workspace, files, trace}, input.control());
    } else if (event.kind == Event::Kind::character && event.code == '?') {
      workspace.help_open = workspace.help_open || (!files.has_dialog() && !ImGui::GetIO().WantTextInput);
    }
  }
}

glm::dvec3 fly_direction(const Input& input) {
  if (input.control() || ImGui::GetIO().WantTextInput) return glm::dvec3(0);
  const auto axis = [&](int positive, int negative) {
    return (input.held(positive) ? 1.0 : 0.0) - (input.held(negative) ? 1.0 : 0.0);
  };
  return {axis(GLFW_KEY_D, GLFW_KEY_A), axis(GLFW_KEY_E, GLFW_KEY_Q), axis(GLFW_KEY_W, GLFW_KEY_S)};
}

std::string key_name(char place) {
  const char* printed = glfwGetKeyName(place, 0);  // GLFW's codes for these keys are their US characters
  std::string name = printed != nullptr ? printed : std::string(1, place);
  if (name.size() == 1) name[0] = static_cast<char>(std::toupper(static_cast<unsigned char>(name[0])));
  return name;
}

}  // namespace pickray
