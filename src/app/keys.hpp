// Keyboard shortcuts. A plain key is identified by its physical position, so that WASD stays together on
// every layout. Shortcuts with Ctrl or Command follow the letter printed on the key, as in other programs.
#pragma once

#include "app/input.hpp"

namespace pickray {

// `trace` is the previous frame's trace.
void handle_keys(const Input& input, Workspace& workspace, const Trace& trace);

// Right, up and forward, from the keys that are held. Shift is not included.
glm::dvec3 fly_direction(const Input& input);

}  // namespace pickray
