// Actions that edit the scene's objects.
#pragma once

#include "workspace/workspace.hpp"

namespace pickray {

void select_object(Workspace& workspace, std::optional<std::size_t> index);
// Edits within one press of the mouse button are undone together.
void edit_object(Workspace& workspace, std::size_t index, const Object& object);
// Also selects the object. The placement includes the world offset, as those in a query do.
void place_object(Workspace& workspace, std::size_t index, const Placement& placement);
// Moves the object that is being dragged, if there is one, so that it follows this ray.
void continue_drag(Workspace& workspace, const CameraSetup& setup, const WorldRay& ray);
// Does what the mouse would do in a drag, if it moved to where a world-space point is on the screen.
void drag_toward(Workspace& workspace, const Query& query, const Drag& drag, glm::dvec3 point);
// Keeps the Triangle figure on this triangle, until the mouse moves the cursor again.
void hold_triangle(Workspace& workspace, std::size_t object, std::uint32_t triangle);

// Adds the shape in front of the camera, at a size that suits the view.
void add_shape(Workspace& workspace, Shape shape);
void copy_selected(Workspace& workspace);
void remove_selected(Workspace& workspace);
// Rotates a model so that its z axis points up. If it already does, its y axis points up again.
void toggle_z_up(Workspace& workspace, std::size_t index);

void undo(Workspace& workspace);
void redo(Workspace& workspace);

}  // namespace pickray
