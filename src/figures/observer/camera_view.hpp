// The view in which one points and flies.
#pragma once

#include "figures/figure_input.hpp"
#include "figures/kit/canvas.hpp"
#include "render/drawing.hpp"
#include "workspace/layout.hpp"

namespace pickray {

// The canvas is the layout's shown viewport, and gets what lies on top.
ViewDrawing draw_camera_view(Canvas& canvas, const FigureInput& input, const Layout& layout);

// If not, the figures need a picture of their own.
bool camera_view_shows_ray_camera(const FigureInput& input, const Layout& layout);

// What the ray's camera sees, for the image plane.
Look ray_camera_look(const FigureInput& input);

}  // namespace pickray
