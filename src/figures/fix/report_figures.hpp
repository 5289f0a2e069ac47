// What a ray report shows.
#pragma once

#include "diagnose/finding.hpp"
#include "figures/kit/canvas.hpp"

namespace pickray {

// Their window and view, with an arrow from each click to where its ray really goes.
void draw_their_window(Canvas& canvas, const Finding& finding);

// Their camera from outside, with their rays beside the right ones. `orbit` is in degrees.
void draw_their_camera(Canvas& canvas, const Finding& finding, glm::dvec2 orbit);

}  // namespace pickray
