// The view in which one points and flies.
#pragma once

#include "figures/kit/canvas.hpp"
#include "figures/subject.hpp"
#include "render/drawing.hpp"
#include "workspace/layout.hpp"

namespace pickray {

// The canvas is the layout's shown viewport, and gets what lies on top.
ViewDrawing camera_picture(Canvas& canvas, const Subject& subject, const Layout& layout);

// If not, the figures need a picture of their own.
bool camera_view_shows_ray_camera(const Subject& subject, const Layout& layout);

// What the ray's camera sees, for the image plane.
Look ray_camera_look(const Subject& subject);

}  // namespace pickray
