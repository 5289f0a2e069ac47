// The browser keeps its own keys, so those of ours that clash have others here.
#pragma once

#include "app/window.hpp"

namespace pickray {

// `place` and `printed` are a KeyboardEvent's code and key. None for a key that is left to the browser.
std::optional<Event> key_event(const std::string& place, const std::string& printed, int action,
                               int modifiers, bool typing);

std::string page_shortcut(std::string_view usual);

}  // namespace pickray
