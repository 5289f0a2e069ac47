// The Fix my ray screen, and someone's own method.
#pragma once

#include "workspace/workspace.hpp"

namespace pickray {

void show_fix_screen(Workspace& workspace);
void show_explore_screen(Workspace& workspace);

void choose_snippet(Workspace& workspace, std::size_t index);
// Reads it at once.
void set_report(Workspace& workspace, const std::string& text);
void type_report(Workspace& workspace, const std::string& text);
void paste_report(Workspace& workspace);
void ask_to_paste_report(Workspace& workspace);
void orbit_their_camera(Workspace& workspace, glm::dvec2 degrees);
// Their camera and window on our scene, with their mistakes if those have names.
void explore_their_camera(Workspace& workspace);

// Chooses it, or starts it afresh if it is chosen already.
void start_own_method(Workspace& workspace);
void edit_own_method(Workspace& workspace);
// Takes it through the levels.
void mark_own_method(Workspace& workspace);

}  // namespace pickray
