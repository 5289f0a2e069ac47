// A few lines that show the shape of a surface, for drawing it where it is not rendered.
#pragma once

#include "geometry/surface.hpp"

namespace pickray {

using Edge = std::array<glm::dvec3, 2>;

std::vector<Edge> edges_of(const Bounds& box);
std::vector<Edge> edges_of(const Triangle& triangle);

// A box, a plane or a small mesh gives its edges, and a curved surface gives contour lines. A very large mesh
// gives only its bounding box, because this is called for every frame.
std::vector<Edge> wireframe_of(const Surface& surface);

}  // namespace pickray
