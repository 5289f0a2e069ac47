// The observer view. It shows the camera, its frustum and the ray from outside, in any space.
#pragma once

#include "figures/figure_input.hpp"
#include "figures/kit/canvas.hpp"
#include "render/drawing.hpp"

namespace pickray {

struct ObserverDrawing {
  ViewDrawing drawing;
  glm::dmat2x3 picture_from_drag;  // converts a mouse drag in window units
  glm::dmat3 image_from_window;    // projective; the image runs from (0, 0) at its top left to (1, 1)
};

// Moves the observer smoothly from where it was on the previous lesson page. `share` runs from 0 to 1.
struct ViewTransition {
  glm::dmat4 from{1};
  double share = 1;
};

// `viewport` is the canvas's area in pixels. The canvas gets the marks and labels that lie on top of the 3D
// view, and a title that describes the space.
ObserverDrawing draw_observer(Canvas& canvas, const FigureInput& input, const Viewport& viewport,
                              const ViewTransition& transition = {});

}  // namespace pickray
