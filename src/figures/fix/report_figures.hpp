// The two figures of the Fix my ray screen.
#pragma once

#include "diagnose/fault/diagnosis.hpp"
#include "figures/kit/canvas.hpp"

namespace pickray {

// The report's window and view, with an arrow from each click to where its ray really goes.
void draw_reported_window(Canvas& canvas, const Diagnosis& diagnosis);

// The report's camera from outside, with its rays beside the correct ones. `orbit` is in degrees.
void draw_reported_camera(Canvas& canvas, const Diagnosis& diagnosis, glm::dvec2 orbit);

}  // namespace pickray
