// The figures of the Fix my ray screen.
#pragma once

#include "diagnose/fault/diagnosis.hpp"
#include "figures/kit/canvas.hpp"

namespace pickray {

// The report's window and viewport, with an arrow from each click to where its ray really goes.
void draw_reported_window(Canvas& canvas, const Diagnosis& diagnosis);

// The report's camera from outside, with its rays beside the correct ones. `orbit` is in degrees.
void draw_reported_camera(Canvas& canvas, const Diagnosis& diagnosis, glm::dvec2 orbit);

// One click's ray, the object that it should have picked, and what the program tested.
void draw_wrong_pick(Canvas& canvas, const WrongPick& pick, const ReportedCamera& camera, glm::dvec2 orbit);

}  // namespace pickray
