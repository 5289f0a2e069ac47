#pragma once

#include "geometry/triangle_list.hpp"

namespace pickray {

// Gives each wanted vertex the mean normal of the faces round it. A vertex on a sharp edge is
// copied, once for each side, so that a scan looks smooth and a machined part keeps its edges.
void smooth_between_creases(TriangleList& list, const std::vector<bool>& wanted);

}  // namespace pickray
