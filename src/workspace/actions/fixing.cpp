#include "workspace/actions/fixing.hpp"

#include "diagnose/grading/starters.hpp"
#include "explain/mistake_effects.hpp"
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
  show_snippet(workspace, true);
}

void show_snippet(Workspace& workspace, bool shown) {
  workspace.fix.snippet_is_open = shown;
}

void type_report(Workspace& workspace, const std::string& text) {
  FixState& fix = workspace.fix;
  fix.text = decode_text(text.substr(0, max_report_bytes));
  fix.diagnosis.reset();
  fix.error.clear();
  fix.snippet_is_open = false;
  try {
    if (!trimmed(fix.text).empty()) fix.diagnosis = diagnose(read_report(fix.text));
  } catch (const FileError& error) {
    fix.error = error.what();
  }
}

void set_report(Workspace& workspace, const std::string& text) {
  ++workspace.fix.text_version;
  type_report(workspace, text);
}

void paste_report(Workspace& workspace) {
  const std::string text = workspace.host->copied_text();
  if (text.empty()) workspace.status = "No text could be read from the clipboard. Try Ctrl+V.";
  if (!text.empty()) set_report(workspace, text);
}

void ask_to_paste_report(Workspace& workspace) {
  if (!workspace.host->ask_to_paste()) paste_report(workspace);
}

void orbit_reported_camera(Workspace& workspace, glm::dvec2 degrees) {
  constexpr double steepest_degrees = 85;  // from straight above, the view could not be turned
  glm::dvec2& orbit = workspace.fix.orbit;
  orbit = {std::fmod(orbit.x + degrees.x, 360),
           std::clamp(orbit.y + degrees.y, -steepest_degrees, steepest_degrees)};
}

void explore_reported_camera(Workspace& workspace) {
  if (!workspace.fix.diagnosis) return;
  const Diagnosis& diagnosis = *workspace.fix.diagnosis;
  const CameraSetup& setup = diagnosis.setup;
  Scene scene = workspace.scene();
  scene.convention = setup.convention;
  scene.window = setup.screen;
  scene.pose = setup.pose;
  // A report has no target, so put one as far ahead as the world's origin is, where scenes usually are.
  const glm::dvec3 forward = setup.pose.target - setup.pose.position;
  scene.pose.target = setup.pose.position + forward * std::max(1.0, glm::length(setup.pose.position));
  scene.lens = setup.lens;
  scene.view = {};
  scene.view.fixed_window = true;
  if (const auto& explanations = diagnosis.explanations; !explanations.empty())
    scene.view.recipe = {method_for(explanations.front()), explanations.front()};
  if (!diagnosis.clicks.empty())
    scene.view.cursor_fraction =
        glm::clamp(fraction_from_cursor(setup, diagnosis.clicks.front().cursor), 0.0, 1.0);
  replace_scene(workspace, std::move(scene));
  workspace.screen = OpenScreen::explore;
}

void start_own_method(Workspace& workspace) {
  if (!workspace.host->has_own_method()) return;
  if (!workspace.own_method) edit_own_method(workspace);
  workspace.grader.reset();
  workspace.own_method.reset();  // stop the old process first, in case it has locked something
  workspace.own_method.emplace(workspace.host->start_own_method(AssignmentPart::rays));
  workspace.view().recipe = {};
}

void edit_own_method(Workspace& workspace) {
  // In the web page, the editor takes the place of the figure.
  if (workspace.host->is_in_browser()) show_panel(workspace, Panel::diagrams);
  workspace.host->edit_own_method();
}

void save_starter(Workspace& workspace, const std::string& language) {
  std::error_code ignored;
  const Path first =
      std::filesystem::absolute(path_from(starter_folder_name(language, AssignmentPart::rays)), ignored);
  Path folder = first;
  for (int copy = 2; std::filesystem::exists(folder, ignored); ++copy)
    folder = path_from(fmt::format("{}-{}", text_of(first), copy));
  try {
    write_starter(language, AssignmentPart::rays, folder);
    write_starter(language, AssignmentPart::hits, folder / "hits");
    workspace.status = fmt::format(
        "Saved a starter in {}. Begin with its README.md. The second part is in its folder \"hits\".",
        decode_text(text_of(folder)));
  } catch (const FileError& error) {
    workspace.error = error.what();
  }
}

void grade_own_method(Workspace& workspace, AssignmentPart part) {
  constexpr double seconds_per_answer = 5;  // the default of `pickray check`
  if (!workspace.own_method) return;
  workspace.graded_part = part;
  workspace.grader.emplace(workspace.host->start_own_method(part),
                           assignment_for(part, workspace.scene().convention), seconds_per_answer);
}

}  // namespace pickray
