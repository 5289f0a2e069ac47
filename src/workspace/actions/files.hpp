// Actions that open files, save them and quit, and the dialogs that these need.
#pragma once

#include "workspace/workspace.hpp"

namespace pickray {

void choose_file(Workspace& workspace, FilePurpose purpose);
void browse_to(Workspace& workspace, const Path& folder);
void type_file_name(Workspace& workspace, const std::string& name);
void accept_file_name(Workspace& workspace);
// Opens, adds or saves the file, according to the last call of choose_file().
void take_chosen_file(Workspace& workspace, const Path& path);

void open_file(Workspace& workspace, const Path& path);
void open_built_in(Workspace& workspace, const std::string& name);
// Call before the frame's trace is made: it may replace the scene.
void take_loaded_file(Workspace& workspace);
// Shows the scene, lesson or object that was loaded. If loading failed, this throws its exception.
void show_loaded(Workspace& workspace, const Loading& loading);

// Saves a file and tells the user the outcome; the app saves every file this way. Returns false if saving
// failed, or if it is not known to have worked.
bool save_bytes(Workspace& workspace, const Path& path, std::string_view bytes);
void save(Workspace& workspace);
void quit(Workspace& workspace);
void discard_changes(Workspace& workspace);

void dismiss_dialog(Workspace& workspace);  // as Escape does; it also cancels a load
void confirm_dialog(Workspace& workspace);  // as Enter does

}  // namespace pickray
