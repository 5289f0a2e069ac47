// What a page keeps while it is reloaded: the scene and settings of Explore, and the report in Fix my ray.
#pragma once

#include "workspace/workspace.hpp"

namespace pickray {

std::string reload_state_text(const Workspace& workspace);

// The open screen stays as it is. Text that cannot be read gives a warning.
void restore_reload_state(Workspace& workspace, const std::string& text);

}  // namespace pickray
