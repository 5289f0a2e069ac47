// What follows the "#" in a page's address: the app's flags without their dashes, joined by "&".
#pragma once

#include "workspace/workspace.hpp"

namespace pickray {

// Only the screen, or the lesson's page.
std::string place_link(const Workspace& workspace);
// With the scene, the pin and the method too. Objects from files cannot go in a link, and are left out.
std::string whole_link(const Workspace& workspace);

// As a command line. Each is a flag, so a link can name no file to open and no command.
std::vector<std::string> arguments_in(std::string_view link);

// Reads the value of --scene-data over a scene. Throws FileError.
void read_scene_data(std::string_view data, Scene& scene, Warnings& warnings);

}  // namespace pickray
