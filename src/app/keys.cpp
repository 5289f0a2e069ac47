#include "app/keys.hpp"

#include <GLFW/glfw3.h>

#include <algorithm>

#include "app/gui.hpp"
#include "diagnose/fault/output.hpp"
#include "explain/trace_output.hpp"
#include "ui/kit/focus.hpp"
#include "ui/kit/imgui_style.hpp"
#include "workspace/actions.hpp"

namespace pickray {
namespace {

struct KeyPress {
  const Event& event;
  bool shift;
  Workspace& workspace;
  const Trace& trace;
};

// On a layout without Latin letters, this gives the letter at the same position on a US keyboard.
int letter_of(const Event& event) {
  return event.letter != 0 ? event.letter : event.code;
}

// Makes the text one step larger (+1) or smaller (-1).
void change_scale(Workspace& workspace, int direction) {
  constexpr double step = 0.25;  // as in the Text size menu
  const double current = std::round(px(1) / step) * step;
  set_text_size(workspace, std::clamp(current + direction * step, 1.0, 3.0));
}

void control_key(const KeyPress& press) {
  const auto& [event, shift, workspace, trace] = press;
  switch (letter_of(event)) {
    case 'O':
      return choose_file(workspace, FilePurpose::open);
    case 'S':
      if (shift) return choose_file(workspace, FilePurpose::save);
      return save(workspace);
    case 'Q':
      return quit(workspace);
    case 'Z':
      if (shift) return redo(workspace);
      return undo(workspace);
    case 'Y':
      return redo(workspace);
    case 'C':
      if (shift) return copy_text(workspace, trace_latex(trace), "the steps as LaTeX");
      return copy_text(workspace, trace_text(trace), "the steps as text");
    case '=':
    case '+':
      return change_scale(workspace, +1);
    case '-':
      return change_scale(workspace, -1);
    case '0':
      return set_text_size(workspace, 0);
    default:
      return;
  }
}

void plain_key(const KeyPress& press) {
  const auto& [event, shift, workspace, trace] = press;
  for (const int first : {GLFW_KEY_1, GLFW_KEY_KP_1}) {
    const auto number = static_cast<std::size_t>(event.code - first);
    if (number < methods.size()) set_method(workspace, methods.at(number).key);
  }
  switch (event.code) {
    case GLFW_KEY_6:
    case GLFW_KEY_KP_6:
      return start_own_method(workspace);
    case GLFW_KEY_SPACE:
      return toggle_pin(workspace, trace.query);
    case GLFW_KEY_R:
      return reset_camera(workspace);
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
    case GLFW_KEY_G:
      return toggle_filling(workspace, Filling::figure);
    case GLFW_KEY_T:
      return toggle_theme(workspace);
    case GLFW_KEY_DELETE:
      return remove_selected(workspace);
    case GLFW_KEY_PAGE_DOWN:
      return reveal_or_turn_page(workspace);
    case GLFW_KEY_F3:
      return toggle_exploring(workspace);
    case GLFW_KEY_PAGE_UP:
      return turn_page(workspace, -1);
    case GLFW_KEY_F1:
      return show_help(workspace);
    case GLFW_KEY_F5:
    case GLFW_KEY_F11:
      return toggle_presenting(workspace);
    case GLFW_KEY_ESCAPE:
      return handle_escape(workspace);
    default:
      return;
  }
}

// The keys in Learn. A lesson's page sets up its own scene, so the keys that would change the scene do
// nothing.
void learn_key(const KeyPress& press) {
  Workspace& workspace = press.workspace;
  switch (press.event.code) {
    case GLFW_KEY_RIGHT:
      return reveal_or_turn_page(workspace);
    case GLFW_KEY_LEFT:
      return turn_page(workspace, -1);
    case GLFW_KEY_ENTER:
    case GLFW_KEY_KP_ENTER:
      if (workspace.screen == OpenScreen::contents || (workspace.lesson && workspace.lesson->finished()))
        reveal_or_turn_page(workspace);
      return;
    case GLFW_KEY_F2:
      return toggle_full_text(workspace);
    case GLFW_KEY_HOME:
      return show_contents(workspace);
    case GLFW_KEY_PAGE_DOWN:
    case GLFW_KEY_PAGE_UP:
    case GLFW_KEY_F3:
    case GLFW_KEY_T:
    case GLFW_KEY_F1:
    case GLFW_KEY_F5:
    case GLFW_KEY_F11:
    case GLFW_KEY_ESCAPE:
      return plain_key(press);
    default:
      return;
  }
}

// The keys in Fix my ray. The scene is not visible there, so the keys that would change it do nothing.
void fix_key(const KeyPress& press, bool control) {
  constexpr std::array on_any_screen{GLFW_KEY_T, GLFW_KEY_F1, GLFW_KEY_F5, GLFW_KEY_F11};
  const int letter = letter_of(press.event);
  Workspace& workspace = press.workspace;
  if (!control) {
    const bool stops_presenting = press.event.code == GLFW_KEY_ESCAPE && workspace.presenting;
    if (stops_presenting || std::ranges::count(on_any_screen, press.event.code) > 0) plain_key(press);
  } else if (letter == 'V') {
    paste_report(workspace);
  } else if (letter == 'C' && workspace.fix.diagnosis) {
    copy_text(workspace, diagnosis_text(*workspace.fix.diagnosis), "the diagnosis");
  } else if (letter != 'Z' && letter != 'Y' && letter != 'C') {
    control_key(press);
  }
}

// It has y down, and is zero for any other key.
glm::dvec2 arrow_direction(const KeyPress& press) {
  const auto is = [&](int key) { return press.event.code == key ? 1.0 : 0.0; };
  return {is(GLFW_KEY_RIGHT) - is(GLFW_KEY_LEFT), is(GLFW_KEY_DOWN) - is(GLFW_KEY_UP)};
}

// Returns true if the keyboard focus has taken the key.
bool focus_key(const KeyPress& press, bool is_repeat) {
  const int key = press.event.code;
  if (key == GLFW_KEY_TAB) return move_focus(press.shift ? -1 : +1);
  if (key == GLFW_KEY_ENTER || key == GLFW_KEY_KP_ENTER || key == GLFW_KEY_SPACE)
    return !is_repeat && press_focused();
  const glm::vec2 direction(arrow_direction(press));
  constexpr float fine_step = 1.0F / 6;
  return direction != glm::vec2(0) && nudge_focused(direction * (press.shift ? fine_step : 1));
}

void nudge(const KeyPress& press) {
  const glm::dvec2 direction = arrow_direction(press);
  if (direction == glm::dvec2(0)) return;
  const double window_units = press.shift ? 10 : 1;
  nudge_cursor(press.workspace, press.trace.query, direction * window_units);
}

// True if the key belongs to the active text field. A presenter's remote must work even while an answer is
// typed.
bool is_for_the_field(const KeyPress& press, bool control) {
  const int key = press.event.code;
  const bool turns_page = key == GLFW_KEY_PAGE_DOWN || key == GLFW_KEY_PAGE_UP ||
                          (press.workspace.learning() && key == GLFW_KEY_ESCAPE);
  const bool function_key = key >= GLFW_KEY_F1 && key <= GLFW_KEY_F12;
  return ImGui::GetIO().WantTextInput && !turns_page && !function_key &&
         !(control && letter_of(press.event) == 'Q');
}

// Returns true if a menu, a dialog or a loading file has taken the key.
bool dialog_key(const KeyPress& press, bool is_repeat) {
  Workspace& workspace = press.workspace;
  const int key = press.event.code;
  if (key == GLFW_KEY_ESCAPE && Gui::close_menus()) return true;

  const bool closes = key == GLFW_KEY_ESCAPE || (key == GLFW_KEY_F1 && workspace.help_open);
  if (closes && (workspace.has_dialog() || workspace.files.loading)) {
    dismiss_dialog(workspace);
    return true;
  }
  if (!workspace.has_dialog()) return false;

  const bool is_enter = key == GLFW_KEY_ENTER || key == GLFW_KEY_KP_ENTER;
  if (is_enter && !is_repeat) confirm_dialog(workspace);
  return true;
}

void key_down(const KeyPress& press, bool control) {
  Workspace& workspace = press.workspace;
  const bool is_repeat = press.event.action == GLFW_REPEAT;
  if (press.event.code == GLFW_KEY_F12 && !is_repeat) ask_for_screenshot(workspace);
  if (!control && focus_key(press, is_repeat)) return;
  if (dialog_key(press, is_repeat) || is_for_the_field(press, control)) return;
  if (press.event.code == GLFW_KEY_ESCAPE && hide_focus()) return;

  // The arrow keys repeat while they are held. The shortcuts below do not.
  if (!control && workspace.shows_explore()) nudge(press);
  if (workspace.learning() && (press.event.code == GLFW_KEY_UP || press.event.code == GLFW_KEY_DOWN))
    scroll_text(workspace, press.event.code == GLFW_KEY_DOWN ? +1 : -1);
  if (is_repeat) return;

  if (workspace.fixing()) {
    fix_key(press, control);
  } else if (control) {
    control_key(press);
  } else if (workspace.learning()) {
    learn_key(press);
  } else {
    plain_key(press);
  }
}

}  // namespace

void handle_keys(const Input& input, Workspace& workspace, const Trace& trace) {
  for (const Event& event : input.events()) {
    if (event.kind == Event::Kind::key && event.action != GLFW_RELEASE) {
      key_down({event, input.shift(), workspace, trace}, input.control());
    } else if (event.kind == Event::Kind::character && event.code == '?') {
      if (!workspace.has_dialog() && !ImGui::GetIO().WantTextInput) show_help(workspace);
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

}  // namespace pickray
