// Putting another scene on the screen.
#pragma once

#include "workspace/workspace.hpp"

namespace pickray {

void show_document(Workspace& workspace, Document document);

// An undoable change of the whole set-up.
void stage_scene(Workspace& workspace, Scene scene);

}  // namespace pickray
