// The parts of a model that its file hides: the backs of single-sided triangles, and transparent texels.
// The GPU applies the same rules, by face culling and in shaders/object.frag, so picks match what is drawn.
#pragma once

#include "geometry/triangle_list.hpp"

namespace pickray {

// Whether this point of a triangle is visible when viewed along `direction`.
bool is_visible(const TriangleList& list, std::uint32_t triangle, glm::dvec3 barycentric,
                glm::dvec3 direction);

// Whether the file has any single-sided or transparent material.
bool hides_anything(const TriangleList& list);

// Whether every material is so transparent that nothing at all would be seen.
bool hides_everything(const TriangleList& list);

}  // namespace pickray
