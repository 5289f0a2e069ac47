#include "app/web/browser_keys.hpp"

#include <GLFW/glfw3.h>

#include <algorithm>
#include <map>

#include "ui/kit/focus.hpp"

namespace pickray {
namespace {

// A letter that replaces a shortcut which the browser reserves.
struct StandIn {
  std::string_view usual;
  char letter;
  int key, modifiers;
};

constexpr std::array<StandIn, 8> stand_ins{{{"F1", 'H', GLFW_KEY_F1, 0},
                                            {"F2", 'U', GLFW_KEY_F2, 0},
                                            {"F5", 'M', GLFW_KEY_F5, 0},
                                            {"F12", 'K', GLFW_KEY_F12, 0},
                                            {"F3", 'X', GLFW_KEY_F3, 0},
                                            {"Ctrl+O", 'B', 'O', GLFW_MOD_CONTROL},
                                            {"Ctrl+S", 'V', 'S', GLFW_MOD_CONTROL},
                                            {"Ctrl+Shift+C", 'L', 'C', GLFW_MOD_CONTROL | GLFW_MOD_SHIFT}}};

// The GLFW code of the key at this position on a US keyboard, or 0 if the app does not use it.
int code_at(const std::string& place) {
  static const std::map<std::string, int> named{{"Space", GLFW_KEY_SPACE},
                                                {"Tab", GLFW_KEY_TAB},
                                                {"Enter", GLFW_KEY_ENTER},
                                                {"NumpadEnter", GLFW_KEY_ENTER},
                                                {"Escape", GLFW_KEY_ESCAPE},
                                                {"Backspace", GLFW_KEY_BACKSPACE},
                                                {"Delete", GLFW_KEY_DELETE},
                                                {"Home", GLFW_KEY_HOME},
                                                {"End", GLFW_KEY_END},
                                                {"PageUp", GLFW_KEY_PAGE_UP},
                                                {"PageDown", GLFW_KEY_PAGE_DOWN},
                                                {"ArrowLeft", GLFW_KEY_LEFT},
                                                {"ArrowRight", GLFW_KEY_RIGHT},
                                                {"ArrowUp", GLFW_KEY_UP},
                                                {"ArrowDown", GLFW_KEY_DOWN},
                                                {"BracketLeft", GLFW_KEY_LEFT_BRACKET},
                                                {"BracketRight", GLFW_KEY_RIGHT_BRACKET},
                                                {"ShiftLeft", GLFW_KEY_LEFT_SHIFT},
                                                {"ShiftRight", GLFW_KEY_RIGHT_SHIFT}};
  if (const auto found = named.find(place); found != named.end()) return found->second;
  const bool is_one_character = (place.starts_with("Key") && place.size() == 4) ||
                                (place.starts_with("Digit") && place.size() == 6) ||
                                (place.starts_with("Numpad") && place.size() == 7);
  return is_one_character ? place.back() : 0;
}

bool is_letter(int code) {
  return code >= 'A' && code <= 'Z';
}

bool is_flying_key(int code) {
  return is_letter(code) &&
         std::string_view("WASDQE").find(static_cast<char>(code)) != std::string_view::npos;
}

// Not every browser reveals the keyboard layout, so the menus name letters, and shortcuts follow the letter
// printed on the key. The flying keys, and all keys of a non-Latin layout, are identified by their position.
int code_of(const BrowserKey& key, bool control) {
  const int place = code_at(key.place);
  const int printed = key.printed.size() == 1 ? std::toupper(static_cast<unsigned char>(key.printed[0])) : 0;
  if (is_flying_key(place) && !control) return place;
  if (is_letter(printed)) return control || !is_flying_key(printed) ? printed : 0;
  if (printed == '[' || printed == ']') return printed;  // GLFW's codes for these are their characters
  return printed != 0 && is_letter(place) ? 0 : place;
}

// Ctrl+V is not here, because it arrives as a paste, with its text.
bool is_ours_with_control(int code, int modifiers, Typing typing) {
  if (code == 'Z' || code == 'Y') return true;
  if (typing == Typing::nowhere) return code == 'C' && modifiers == GLFW_MOD_CONTROL;
  const bool edits = modifiers == GLFW_MOD_CONTROL && (code == 'A' || code == 'C' || code == 'X');
  const bool moves_caret = code >= GLFW_KEY_BACKSPACE && code <= GLFW_KEY_UP;
  return edits || moves_caret;
}

// An answer field takes the focus as soon as its lesson page opens. Until the student starts typing, the
// letters that replace the function keys must still work, as those keys do on a desktop.
const StandIn* stand_in_for(int code, Typing typing) {
  const auto* found = std::ranges::find(stand_ins, code, &StandIn::letter);
  if (found == stand_ins.end() || typing == Typing::text) return nullptr;
  return typing == Typing::nowhere || found->modifiers == 0 ? found : nullptr;
}

}  // namespace

void tap_key(int code, int modifiers, std::deque<Event>& events) {
  events.push_back({Event::Kind::key, {}, code, GLFW_PRESS, modifiers});
  events.push_back({Event::Kind::key, {}, code, GLFW_RELEASE, 0});
}

KeyUse BrowserKeys::translate(const BrowserKey& key, Typing typing, std::deque<Event>& events) {
  if (key.action == GLFW_RELEASE) {
    if (const auto held = held_.extract(key.place))
      events.push_back({Event::Kind::key, {}, held.mapped(), GLFW_RELEASE, key.modifiers});
    return KeyUse::ours;
  }
  const bool control = (key.modifiers & GLFW_MOD_CONTROL) != 0;
  const bool alt = (key.modifiers & GLFW_MOD_ALT) != 0;  // as in Alt+Left, which is the browser's Back
  const int code = code_of(key, control);
  const bool is_browser_shortcut = control ? !is_ours_with_control(code, key.modifiers, typing) : alt;
  if (code == 0 || is_browser_shortcut) return KeyUse::browsers;
  if (code == GLFW_KEY_TAB && is_focus_at_end((key.modifiers & GLFW_MOD_SHIFT) != 0 ? -1 : +1)) {
    hide_focus();
    events.push_back({Event::Kind::refresh});
    return KeyUse::browsers;  // the focus goes on to the rest of the web page
  }

  if (const StandIn* stand_in = control ? nullptr : stand_in_for(code, typing)) {
    if (key.action == GLFW_PRESS) tap_key(stand_in->key, stand_in->modifiers, events);
    return KeyUse::ours_and_types_nothing;
  }
  events.push_back(
      {Event::Kind::key, {}, held_.try_emplace(key.place, code).first->second, key.action, key.modifiers});
  const bool may_type = !control && code < GLFW_KEY_ESCAPE;  // the codes from there on are not characters
  return may_type ? KeyUse::ours : KeyUse::ours_and_types_nothing;
}

std::string browser_shortcut(std::string_view usual) {
  const auto* stand_in = std::ranges::find(stand_ins, usual, &StandIn::usual);
  return stand_in == stand_ins.end() ? std::string(usual) : std::string(1, stand_in->letter);
}

}  // namespace pickray
