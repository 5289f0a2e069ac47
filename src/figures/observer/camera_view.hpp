// The camera view, in which the user points and flies.
#pragma once

#include "figures/figure_input.hpp"
#include "figures/kit/canvas.hpp"
#include "render/drawing.hpp"
#include "workspace/layout.hpp"

namespace pickray {

// The canvas must cover the layout's shown viewport. It gets the marks and labels that lie on top of the 3D
// view.
ViewDrawing draw_camera_view(Canvas& canvas, const FigureInput& input, const Layout& layout);

// If this is false, the figures need a separate rendering of the ray's camera.
bool camera_view_shows_ray_camera(const FigureInput& input, const Layout& layout);

// What the ray's camera sees, for the image plane.
SceneView ray_camera_view(const FigureInput& input);

}  // namespace pickray
