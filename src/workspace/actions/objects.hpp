// Actions that edit the scene's objects.
#pragma once

#include "workspace/workspace.hpp"

namespace pickray {

void select_object(Workspace& workspace, std::optional<std::size_t> index);
// Edits within one press of the mouse button are undone together.
void edit_object(Workspace& workspace, std::size_t index, const Object& object);

// Adds the shape in front of the camera, at a size that suits the view.
void add_shape(Workspace& workspace, Shape shape);
void copy_selected(Workspace& workspace);
void remove_selected(Workspace& workspace);
// Rotates a model so that its z axis points up. If it already does, its y axis points up again.
void toggle_z_up(Workspace& workspace, std::size_t index);

void undo(Workspace& workspace);
void redo(Workspace& workspace);

}  // namespace pickray
