// The keyboard. Plain keys go by their place, so that WASD is a cluster on every layout and nothing
// collides with it. Keys with Ctrl go by their letter, as in every other program.
#pragma once

#include "app/input.hpp"

namespace pickray {

// `trace` is that of the frame before.
void handle_keys(const Input& input, Workspace& workspace, const Trace& trace);

// Right, up and forward, from the keys that are held. Shift is not included.
glm::dvec3 fly_direction(const Input& input);

}  // namespace pickray
