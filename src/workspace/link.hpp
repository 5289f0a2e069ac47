// What follows the "#" in a page's address: the app's flags without their dashes, joined by "&".
#pragma once

#include "workspace/workspace.hpp"

namespace pickray {

// Only the screen, or the lesson's page.
std::string place_link(const Workspace& workspace);
// With the scene, the pin and the method too. Objects from files cannot go in a link, and are left out.
std::string whole_link(const Workspace& workspace);

// The value of --scene-data that turns `start` into `scene`, or nothing if they are the same. Objects that
// came from files are left out.
std::string scene_data_between(const Scene& start, const Scene& scene);

// As a command line. Each is a flag, so a link can name no file to open and no command.
std::vector<std::string> arguments_in(std::string_view link);

// Reads the value of --scene-data over a scene. Throws FileError.
void read_scene_data(std::string_view data, Scene& scene, Warnings& warnings);

}  // namespace pickray
