// The keyboard. Plain keys go by their place, so that WASD is a cluster on every layout and nothing
// collides with it. Keys with Ctrl go by their letter, as in every other program.
#pragma once

#include "app/input.hpp"
#include "ui/file_flow.hpp"

namespace pickray {

// `trace` is that of the frame before.
void handle_keys(const Input& input, Workspace& workspace, FileFlow& files, const Trace& trace);

// Right, up and forward, from the keys that are held. Shift is not included.
glm::dvec3 fly_direction(const Input& input);

// What the user's layout prints on the key that has this place on a US keyboard.
std::string key_name(char place);

}  // namespace pickray
