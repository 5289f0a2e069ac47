// Splits a polygon into triangles by ear clipping.
// Meisters, "Polygons Have Ears" (1975); Eberly, "Triangulation by Ear Clipping" (2002).
#pragma once

#include <cstdint>
#include <glm/glm.hpp>
#include <span>
#include <vector>

namespace pickray {

// The face may be concave, and may have holes. For a hole, the outline goes out to it, around it, and back
// the same way. `corners` are indices into `positions`, which must be finite.
// Returns false if the face is so complex that the work would take minutes.
bool triangulate(std::span<const std::uint32_t> corners, std::span<const glm::dvec3> positions,
                 std::vector<glm::uvec3>& triangles);

}  // namespace pickray
