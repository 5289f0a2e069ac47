// Actions that choose how the ray is built and tested: the method, its mistakes and its precision.
#pragma once

#include "diagnose/diagnose.hpp"
#include "workspace/workspace.hpp"

namespace pickray {

void set_method(Workspace& workspace, Method method);
void set_precision(Workspace& workspace, Precision precision);
void set_terrain_search(Workspace& workspace, const TerrainSearch& search);
// Moves the camera and every object away from the origin.
void set_world_offset(Workspace& workspace, glm::dvec3 offset);

void switch_mistake(Workspace& workspace, Mistake mistake, bool on);
void clear_mistakes(Workspace& workspace);
// Turns on the mistakes that were found in the user's program, and pins the ray at that program's cursor.
void reproduce(Workspace& workspace, const Explanation& explanation, const Query& query, glm::dvec2 cursor);
void fill_in_diagnosis(Workspace& workspace, const DiagnoseForm& form);

}  // namespace pickray
