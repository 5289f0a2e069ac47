// Triangles for the built-in shapes. All but the grid are closed, and share their vertices.
#pragma once

#include "geometry/surface.hpp"

namespace pickray {

// For vertices stored row by row. Cell (column, row) has triangles 2·cell and 2·cell + 1.
std::vector<glm::uvec3> grid_triangles(unsigned columns, unsigned rows);

TriangleList box_triangles();
TriangleList sphere_triangles(unsigned segments);

// Lying in the xz plane, with an outer radius of 1.
TriangleList torus_triangles(unsigned segments);

// A tube along a trefoil knot that faces z, within a radius of about 1.
TriangleList knot_triangles();

}  // namespace pickray
