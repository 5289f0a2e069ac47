// Links to the web version. The part after "#" holds the app's flags, without their dashes, joined by "&".
#pragma once

#include "workspace/workspace.hpp"

namespace pickray {

// A link that names only the open screen, or the lesson and its page.
std::string place_link(const Workspace& workspace);
// A link that also holds the scene, the pin and the method. Objects that came from files are left out.
std::string whole_link(const Workspace& workspace);

// The value of --scene-data that turns `start` into `scene`, or nothing if they are the same. Objects that
// came from files are left out.
std::string scene_data_between(const Scene& start, const Scene& scene);

// Turns a link into command-line arguments. Each is a flag, so a link cannot name a file to open or a
// command.
std::vector<std::string> arguments_in(std::string_view link);

// Applies the value of --scene-data to a scene. Throws FileError.
void read_scene_data(std::string_view data, Scene& scene, Warnings& warnings);

}  // namespace pickray
