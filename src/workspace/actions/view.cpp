#include "workspace/actions/view.hpp"

#include <algorithm>
#include <array>

#include "scene/figure_info.hpp"
#include "workspace/actions/recipe.hpp"
#include "workspace/actions/timeline.hpp"

namespace pickray {

void show_panel(Workspace& workspace, Panel panel) {
  ViewState& view = workspace.view();
  view.panel = panel;
  view.panel_open = true;
  if (view.filling != Filling::figure) view.filling = Filling::none;
}

void toggle_filling(Workspace& workspace, Filling filling) {
  workspace.view().filling = workspace.view().filling == filling ? Filling::none : filling;
}

void toggle_presenting(Workspace& workspace) {
  workspace.presenting = !workspace.presenting;
  if (workspace.lesson) return;  // each page chooses its own panels
  bool& open = workspace.view().panel_open;
  if (workspace.presenting) workspace.panel_was_open = open;
  open = !workspace.presenting && workspace.panel_was_open;
}

void move_divider(Workspace& workspace, int divider, double fraction) {
  workspace.view().splits[divider] = std::clamp(fraction, 0.0, 1.0);
}

void hover_step(Workspace& workspace, std::optional<StepId> step) {
  workspace.hovered_step = step;
}

void highlight_term(Workspace& workspace, const std::string& term) {
  workspace.lit_term = term;
}

void toggle_step_in_full(Workspace& workspace) {
  workspace.view().step_in_full = !workspace.view().step_in_full;
}

void show_figure(Workspace& workspace, FigureId figure) {
  workspace.view().figure = figure;
}

void open_figure(Workspace& workspace, FigureId figure, bool fills_window) {
  ViewState& view = workspace.view();
  const FigureInfo& info = info_of(figure);
  const FigureInfo::InStep& place = info.steps.front();
  const Scene& scene = workspace.scene();
  if (workspace.own_method ||
      !can_draw(figure, {scene.setup({}), {}, view.recipe, view.terrain, scene.objects}))
    set_method(workspace, place.methods.empty() ? Method::near_plane : place.methods.front());
  show_panel(workspace, Panel::diagrams);
  show_step(workspace, place.step);
  view.figure = figure;
  if (fills_window) view.filling = Filling::figure;
}

void show_extra(Workspace& workspace, Extra extra, bool shown) {
  constexpr std::array switches{&ViewState::ray_fan, &ViewState::bvh_boxes, &ViewState::error_arrows,
                                &ViewState::decal, &ViewState::probe};
  workspace.view().*switches.at(static_cast<std::size_t>(extra)) = shown;
}

void show_picture(Workspace& workspace, Picture picture) {
  workspace.view().picture = picture;
}

void emulate_clip_control(Workspace& workspace, bool emulated) {
  workspace.view().emulate_clip_control = emulated;
}

void set_decal_radius(Workspace& workspace, double radius) {
  workspace.view().decal_radius = radius;
  workspace.view().decal = true;
}

void slide_probe(Workspace& workspace, double fraction) {
  workspace.view().probe_fraction = std::clamp(fraction, 0.0, 1.0);
}

void set_bvh_progress(Workspace& workspace, double fraction) {
  workspace.view().bvh_progress = std::clamp(fraction, 0.0, 1.0);
}

void orbit_observer(Workspace& workspace, glm::dvec2 degrees) {
  Orbit& orbit = workspace.view().orbit;
  orbit.yaw_degrees = std::remainder(orbit.yaw_degrees + degrees.x, 360);
  // The pitch is added to that of the default view, which looks down, so the limits are not symmetric.
  constexpr Interval pitch_limits{-105, 68};
  orbit.pitch_degrees = std::clamp(orbit.pitch_degrees + degrees.y, pitch_limits.min, pitch_limits.max);
}

void pan_observer(Workspace& workspace, glm::dvec3 by) {
  constexpr double farthest_pan = 2;  // so that the scene cannot be lost off the screen
  Orbit& orbit = workspace.view().orbit;
  orbit.pan = glm::clamp(orbit.pan + by, -farthest_pan, farthest_pan);
}

void zoom_observer(Workspace& workspace, double factor) {
  constexpr Interval zoom_limits{0.2, 40};  // from well outside the frustum to a close view of the near plane
  Orbit& orbit = workspace.view().orbit;
  orbit.zoom = std::clamp(orbit.zoom * factor, zoom_limits.min, zoom_limits.max);
}

void reframe(Workspace& workspace) {
  workspace.view().orbit = {};
  workspace.framing.reset();
}

void follow_camera(Workspace& workspace, const Query& query) {
  const Bounds& bounds = query.objects->bounds();
  workspace.framing = workspace.framing ? followed(*workspace.framing, query.setup, bounds)
                                        : framing_for(query.setup, *query.objects);
}

void write_preferences(Workspace& workspace) {
  try {
    save_preferences(workspace.saved_preferences, *workspace.host);
  } catch (const FileError& error) {
    workspace.status = error.what();
  }
}

void toggle_theme(Workspace& workspace) {
  workspace.saved_preferences.dark = workspace.preferences.dark = !workspace.preferences.dark;
  write_preferences(workspace);
}

void show_introduction(Workspace& workspace, bool shown) {
  workspace.saved_preferences.shows_introduction = workspace.preferences.shows_introduction = shown;
  write_preferences(workspace);
}

void reduce_motion(Workspace& workspace, bool reduced) {
  workspace.preferences.reduces_motion = workspace.saved_preferences.reduces_motion = reduced;
  write_preferences(workspace);
}

void set_text_size(Workspace& workspace, double size) {
  workspace.saved_preferences.ui_scale = workspace.preferences.ui_scale = size;
  write_preferences(workspace);
}

}  // namespace pickray
