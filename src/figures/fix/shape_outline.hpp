// Draws a report's shape as a flat, see-through figure.
#pragma once

#include "diagnose/report/reported_object.hpp"
#include "figures/kit/canvas.hpp"

namespace pickray {

// A shape as convex pieces, each given by its corners in world space.
struct ShapeOutline {
  std::vector<std::vector<glm::dvec3>> pieces;
  std::vector<std::array<glm::dvec3, 2>> edges{};  // those that lie inside the silhouette too
};

// A plane has no edges, so only a square of it is drawn, around the world's point `near`.
ShapeOutline outline_of(const ReportedShape& shape, const glm::dmat4& model, glm::dvec3 near);

// `place_of` gives NaN for a point that cannot be shown, and that piece is then left out. Returns the corners
// that were drawn.
std::vector<glm::vec2> draw_outline(Canvas& canvas, const ShapeOutline& outline,
                                    const std::function<glm::vec2(glm::dvec3)>& place_of, const Pen& pen);

}  // namespace pickray
