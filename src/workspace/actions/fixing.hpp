// Actions for the Fix my ray screen, and for the user's own program as a method.
#pragma once

#include "workspace/workspace.hpp"

namespace pickray {

void show_fix_screen(Workspace& workspace);
void show_explore_screen(Workspace& workspace);

void choose_snippet(Workspace& workspace, std::size_t index);
// Shows the snippet in place of the diagnosis, or goes back to the diagnosis.
void show_snippet(Workspace& workspace, bool shown);
// Both of these diagnose the report at once. type_report() is for edits that are made in the text box.
void set_report(Workspace& workspace, const std::string& text);
void type_report(Workspace& workspace, const std::string& text);
void paste_report(Workspace& workspace);
void ask_to_paste_report(Workspace& workspace);
void orbit_reported_camera(Workspace& workspace, glm::dvec2 degrees);
// Shows the current scene with the report's camera and window, and with any mistakes that were identified.
void explore_reported_camera(Workspace& workspace);

// Chooses the user's program as the method, or restarts it if it is already chosen.
void start_own_method(Workspace& workspace);
void edit_own_method(Workspace& workspace);
// Saves the starters of both parts in a new folder, and says where.
void save_starter(Workspace& workspace, const std::string& language);
// Grades it on every level, as `pickray check` does.
void grade_own_method(Workspace& workspace, AssignmentPart part);

}  // namespace pickray
