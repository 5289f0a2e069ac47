// Help, notices, and what is handed to other programs.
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

// What Escape does where there is no dialog: it takes back one thing, the most intrusive first.
void step_back(Workspace& workspace);

}  // namespace pickray
