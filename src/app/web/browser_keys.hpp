// Translates a browser's key events into GLFW's. The browser reserves keys such as F5, so letters replace
// them.
#pragma once

#include <map>

#include "app/window.hpp"

namespace pickray {

// web/keyboard.js has the same numbers.
enum class KeyUse { browsers = 0, ours = 1, ours_and_types_nothing = 2 };

// Where typed letters would go.
enum class Typing { nowhere, unstarted_answer, text };

struct BrowserKey {
  std::string place;    // KeyboardEvent.code: where the key is, by its name on a US keyboard
  std::string printed;  // KeyboardEvent.key: what it types in the user's layout
  int action, modifiers;
};

class BrowserKeys {
 public:
  KeyUse translate(const BrowserKey& key, Typing typing, std::deque<Event>& events);

 private:
  std::map<std::string, int> held_;  // the code that each held key was pressed as, for its release
};

// Presses a key and releases it.
void tap_key(int code, int modifiers, std::deque<Event>& events);

std::string browser_shortcut(std::string_view usual);

}  // namespace pickray
