// Actions that choose what is shown, and how. None of them changes the ray.
#pragma once

#include "workspace/workspace.hpp"

namespace pickray {

void show_panel(Workspace& workspace, Panel panel);
void toggle_filling(Workspace& workspace, Filling filling);
void toggle_presenting(Workspace& workspace);
void move_divider(Workspace& workspace, int divider, double fraction);

void hover_step(Workspace& workspace, std::optional<StepId> step);
void highlight_term(Workspace& workspace, const std::string& term);
void toggle_step_in_full(Workspace& workspace);
void show_figure(Workspace& workspace, FigureId figure);
// Also opens its step, and changes the method if the figure belongs to another.
void open_figure(Workspace& workspace, FigureId figure, bool fills_window);

enum class Extra { ray_fan, bvh_boxes, error_arrows, decal, probe };
void show_extra(Workspace& workspace, Extra extra, bool shown);
void show_picture(Workspace& workspace, Picture picture);
void emulate_clip_control(Workspace& workspace, bool emulated);
// This also shows the decal.
void set_decal_radius(Workspace& workspace, double radius);
void slide_probe(Workspace& workspace, double fraction);
void set_bvh_progress(Workspace& workspace, double fraction);

void orbit_observer(Workspace& workspace, glm::dvec2 degrees);
void pan_observer(Workspace& workspace, glm::dvec3 by);
void zoom_observer(Workspace& workspace, double factor);
void reframe(Workspace& workspace);
// Call once a frame. It keeps the camera that casts the ray inside the observer's view.
void follow_camera(Workspace& workspace, const Query& query);

void write_preferences(Workspace& workspace);
// These settings are saved for the next run. A size of 0 uses the monitor's scale.
void toggle_theme(Workspace& workspace);
void show_introduction(Workspace& workspace, bool shown);
void reduce_motion(Workspace& workspace, bool reduced);
void set_text_size(Workspace& workspace, double size);

}  // namespace pickray
