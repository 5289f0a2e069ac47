// The view from outside: the camera, its frustum and the ray, in any space.
#pragma once

#include "figures/figure_input.hpp"
#include "figures/kit/canvas.hpp"
#include "render/drawing.hpp"

namespace pickray {

struct ObserverDrawing {
  ViewDrawing drawing;
  glm::dmat2x3 picture_from_drag;  // for a drag of the mouse, in window units
  glm::dmat3 image_from_window;    // projective; the image runs from (0, 0) at its top left to (1, 1)
};

// Part of the way from an earlier picture's lens to this one's own.
struct ViewTransition {
  glm::dmat4 from{1};
  double share = 1;
};

// `viewport` is the canvas's pixels. The canvas gets what lies on top, and a title that says what the space
// is.
ObserverDrawing draw_observer(Canvas& canvas, const FigureInput& input, const Viewport& viewport,
                              const ViewTransition& transition = {});

}  // namespace pickray
