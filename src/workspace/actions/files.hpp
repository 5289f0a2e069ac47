// Opening, saving and quitting, with the questions on the way.
#pragma once

#include "workspace/workspace.hpp"

namespace pickray {

void choose_file(Workspace& workspace, FilePurpose purpose);
void browse_to(Workspace& workspace, const Path& folder);
void type_file_name(Workspace& workspace, const std::string& name);
void accept_file_name(Workspace& workspace);
// For the purpose that was last asked about.
void take_chosen_file(Workspace& workspace, const Path& path);

void open_file(Workspace& workspace, const Path& path);
void open_built_in(Workspace& workspace, const std::string& name);
// Call before the frame's trace is made: it may replace the scene.
void take_loaded_file(Workspace& workspace);
// Throws what the reading threw.
void deliver(Workspace& workspace, const Loading& loading);

// Every file that the app saves goes through here, which tells the user what became of it. Returns false if
// that failed, or if it is not known to have worked.
bool save_bytes(Workspace& workspace, const Path& path, std::string_view bytes);
void save(Workspace& workspace);
void quit(Workspace& workspace);
void discard_changes(Workspace& workspace);

void dismiss_dialog(Workspace& workspace);  // as Escape does; it also cancels a load
void confirm_dialog(Workspace& workspace);  // as Enter does

}  // namespace pickray
