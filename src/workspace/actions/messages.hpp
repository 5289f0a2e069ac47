// Actions that show help and messages, or that export text, links and screenshots.
#pragma once

#include "workspace/workspace.hpp"

namespace pickray {

void show_status(Workspace& workspace, const std::string& status);
void show_help(Workspace& workspace);
void copy_link(Workspace& workspace);
void download_worksheet(Workspace& workspace);
void save_notices(Workspace& workspace);
void clear_warnings(Workspace& workspace);
void ask_for_screenshot(Workspace& workspace);
// `what` names the text in the status line.
void copy_text(Workspace& workspace, const std::string& text, const std::string& what);

// What Escape does when no dialog is open. It does the first of these that applies: clear the warnings,
// restore an enlarged view, stop presenting, or deselect the object.
void handle_escape(Workspace& workspace);

}  // namespace pickray
