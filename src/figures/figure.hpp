// The steps' figures. Each is drawn from a trace alone, under any convention and lens.
#pragma once

#include "explain/step_figures.hpp"
#include "figures/kit/canvas.hpp"
#include "figures/subject.hpp"

namespace pickray {

// The open step's: the one that was asked for, if that step has it.
FigureId chosen_figure(const Subject& subject);

// It also places the labels. Where the trace does not get as far as the figure, that says why.
void draw_figure(FigureId figure, Canvas& canvas, const Subject& subject);

// One file each. All but the rulers need a ray, and one of the methods that figures_of() gives them to.
void draw_rulers(Canvas& canvas, const Subject& subject, FigureId figure);
void draw_tangent(Canvas& canvas, const Subject& subject, bool from_above);
void draw_face_on(Canvas& canvas, const Subject& subject);
void draw_arrows(Canvas& canvas, const Subject& subject);
void draw_map(Canvas& canvas, const Subject& subject);
void draw_camera_axes(Canvas& canvas, const Subject& subject);
void draw_way_forward(Canvas& canvas, const Subject& subject);
void draw_way_back(Canvas& canvas, const Subject& subject);
void draw_division(Canvas& canvas, const Subject& subject);
void draw_depth_pixel(Canvas& canvas, const Subject& subject);
void draw_depth_point(Canvas& canvas, const Subject& subject);
void draw_hit(Canvas& canvas, const Subject& subject);
void draw_march(Canvas& canvas, const Subject& subject);
void draw_round_trip(Canvas& canvas, const Subject& subject);

}  // namespace pickray
