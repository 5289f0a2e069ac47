#include "app/web/page_keys.hpp"

#include <GLFW/glfw3.h>

#include <algorithm>
#include <map>

namespace pickray {
namespace {

struct StandIn {
  std::string_view usual;
  char letter;
  int key, modifiers;
};

constexpr std::array<StandIn, 7> stand_ins{{{"F1", 'H', GLFW_KEY_F1, 0},
                                            {"F5", 'M', GLFW_KEY_F5, 0},
                                            {"F12", 'K', GLFW_KEY_F12, 0},
                                            {"Tab", 'X', GLFW_KEY_TAB, 0},
                                            {"Ctrl+O", 'B', 'O', GLFW_MOD_CONTROL},
                                            {"Ctrl+S", 'V', 'S', GLFW_MOD_CONTROL},
                                            {"Ctrl+Shift+C", 'L', 'C', GLFW_MOD_CONTROL | GLFW_MOD_SHIFT}}};

int key_at(const std::string& place) {
  static const std::map<std::string, int> named{{"Space", GLFW_KEY_SPACE},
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

}  // namespace

std::optional<Event> key_event(const std::string& place, const std::string& printed, int action,
                               int modifiers, bool typing) {
  const int letter = printed.size() == 1 && std::isalpha(static_cast<unsigned char>(printed[0])) != 0
                         ? std::toupper(printed[0])
                         : 0;
  Event event{Event::Kind::key, {}, key_at(place), action, modifiers, 0, letter};
  if (event.code == 0) return std::nullopt;
  const int named = letter != 0 ? letter : event.code;
  if ((modifiers & GLFW_MOD_CONTROL) != 0) {
    // Ctrl+V arrives as a paste, with its text.
    const bool edits =
        named == 'Z' || named == 'Y' ||
        (modifiers == GLFW_MOD_CONTROL && (named == 'C' || (typing && (named == 'A' || named == 'X'))));
    const bool moves_caret = typing && event.code >= GLFW_KEY_BACKSPACE && event.code <= GLFW_KEY_UP;
    if (!edits && !moves_caret && action != GLFW_RELEASE) return std::nullopt;
    return event;
  }
  if ((modifiers & GLFW_MOD_ALT) != 0 && action != GLFW_RELEASE)
    return std::nullopt;  // as in Alt+Left, for Back
  const auto* stand_in = std::ranges::find(stand_ins, named, &StandIn::letter);
  const bool flies = std::string_view("WASDQE").find(static_cast<char>(event.code)) != std::string_view::npos;
  if (stand_in == stand_ins.end() || flies || typing || action != GLFW_PRESS) return event;
  return Event{Event::Kind::key, {}, stand_in->key, action, stand_in->modifiers};
}

std::string page_shortcut(std::string_view usual) {
  const auto* stand_in = std::ranges::find(stand_ins, usual, &StandIn::usual);
  return stand_in == stand_ins.end() ? std::string(usual) : std::string(1, stand_in->letter);
}

}  // namespace pickray
