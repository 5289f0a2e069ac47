// Actions that choose how the ray is built and tested: the method, its mistakes and its precision.
#pragma once

#include "workspace/workspace.hpp"

namespace pickray {

void set_method(Workspace& workspace, Method method);
void set_precision(Workspace& workspace, Precision precision);
void set_terrain_search(Workspace& workspace, const TerrainSearch& search);
// Moves the camera and every object away from the origin.
void set_world_offset(Workspace& workspace, glm::dvec3 offset);

void switch_mistake(Workspace& workspace, Mistake mistake, bool on);
void set_max_distance(Workspace& workspace, double distance);
void clear_mistakes(Workspace& workspace);

}  // namespace pickray
