// Generates vertex normals for models that have none.
#pragma once

#include "geometry/triangle_list.hpp"

namespace pickray {

// Gives each wanted vertex the average normal of the faces around it. A vertex on a sharp edge is copied for
// each side, so that a scanned model looks smooth and a machined part keeps its edges.
void smooth_between_creases(TriangleList& list, const std::vector<bool>& wanted);

}  // namespace pickray
