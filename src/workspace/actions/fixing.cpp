#include "workspace/actions/fixing.hpp"

#include "workspace/actions/lessons.hpp"
#include "workspace/actions/scenes.hpp"
#include "workspace/actions/view.hpp"

namespace pickray {

void show_fix_screen(Workspace& workspace) {
  leave_lesson(workspace);
  workspace.screen = OpenScreen::fix;
}

void show_explore_screen(Workspace& workspace) {
  leave_lesson(workspace);
  workspace.screen = OpenScreen::explore;
}

void choose_snippet(Workspace& workspace, std::size_t index) {
  workspace.fix.snippet = index;
}

void type_report(Workspace& workspace, const std::string& text) {
  FixState& fix = workspace.fix;
  fix.text = decode_text(text.substr(0, max_report_bytes));
  fix.finding.reset();
  fix.error.clear();
  try {
    if (!trimmed(fix.text).empty()) fix.finding = find_fault(read_report(fix.text));
  } catch (const FileError& error) {
    fix.error = error.what();
  }
}

void set_report(Workspace& workspace, const std::string& text) {
  ++workspace.fix.edition;
  type_report(workspace, text);
}

void paste_report(Workspace& workspace) {
  const std::string text = workspace.host->copied_text();
  if (text.empty()) workspace.status = "There is no text to paste, or it may be had only with Ctrl+V.";
  if (!text.empty()) set_report(workspace, text);
}

void ask_to_paste_report(Workspace& workspace) {
  if (!workspace.host->ask_to_paste()) paste_report(workspace);
}

void orbit_their_camera(Workspace& workspace, glm::dvec2 degrees) {
  glm::dvec2& orbit = workspace.fix.orbit;
  orbit = {std::fmod(orbit.x + degrees.x, 360), std::clamp(orbit.y + degrees.y, -85.0, 85.0)};
}

void explore_their_camera(Workspace& workspace) {
  if (!workspace.fix.finding) return;
  const Finding& finding = *workspace.fix.finding;
  const CameraSetup& setup = finding.diagnosis.setup;
  Scene scene = workspace.scene();
  scene.convention = setup.convention;
  scene.window = setup.screen;
  scene.pose = setup.pose;
  scene.pose.target = setup.pose.position + (setup.pose.target - setup.pose.position) *
                                                std::max(1.0, glm::length(setup.pose.position));
  scene.lens = setup.lens;
  scene.view = {};
  scene.view.fixed_window = true;
  if (const auto& named = finding.diagnosis.explanations; !named.empty())
    scene.view.recipe = {named.front().method, named.front().mistakes};
  if (!finding.clicks.empty())
    scene.view.cursor_fraction =
        glm::clamp(fraction_from_cursor(setup, finding.clicks.front().cursor), 0.0, 1.0);
  stage_scene(workspace, std::move(scene));
  workspace.screen = OpenScreen::explore;
}

void start_own_method(Workspace& workspace) {
  if (!workspace.host->has_own_method()) return;
  if (!workspace.own_method) edit_own_method(workspace);
  workspace.examination.reset();
  workspace.own_method.reset();  // the old one ends first, in case it holds something that the new one needs
  workspace.own_method.emplace(workspace.host->start_own_method());
  workspace.view().recipe = {};
}

void edit_own_method(Workspace& workspace) {
  // A page's editor takes the figure's place.
  if (workspace.host->is_page()) show_panel(workspace, Panel::diagrams);
  workspace.host->edit_own_method();
}

void mark_own_method(Workspace& workspace) {
  constexpr double seconds_an_answer = 5;
  if (workspace.own_method)
    workspace.examination.emplace(workspace.host->start_own_method(), workspace.scene().convention,
                                  seconds_an_answer);
}

}  // namespace pickray
