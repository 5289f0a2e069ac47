// Actions that put another scene on the screen.
#pragma once

#include "workspace/workspace.hpp"

namespace pickray {

void show_document(Workspace& workspace, Document document);

// Replaces the whole scene, including its camera and view, in a way that can be undone.
void replace_scene(Workspace& workspace, Scene scene);

}  // namespace pickray
