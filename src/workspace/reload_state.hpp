// The state that survives a reload of the web page: Explore's scene and settings, and Fix my ray's report.
#pragma once

#include "workspace/workspace.hpp"

namespace pickray {

std::string reload_state_text(const Workspace& workspace);

// The open screen stays as it is. Text that cannot be read gives a warning.
void restore_reload_state(Workspace& workspace, const std::string& text);

}  // namespace pickray
