#include <fmt/core.h>

#include <array>

#include "teaching/lesson_file.hpp"
#include "teaching/trace_output.hpp"
#include "ui/actions.hpp"
#include "ui/panes.hpp"
#include "ui/widgets.hpp"

namespace pickray {
namespace {

// The key that has this place on a US keyboard, as the user's own keyboard prints it.
bool item(const Workspace& workspace, const char* text, char place, bool on = false) {
  return ImGui::MenuItem(text, workspace.key_name(place).c_str(), on);
}

void file_menu(const Frame& frame, FileFlow& files) {
  if (ImGui::MenuItem("Open…", "Ctrl+O")) files.choose(FileFlow::Purpose::open);
  if (ImGui::MenuItem("Save", "Ctrl+S")) files.save();
  if (ImGui::MenuItem("Save as…", "Ctrl+Shift+S")) files.choose(FileFlow::Purpose::save);
  ImGui::Separator();
  if (ImGui::MenuItem("Save a screenshot", "F12")) frame.workspace.wants_screenshot = true;
  if (ImGui::MenuItem("Copy the steps as text", "Ctrl+C"))
    copy_text(frame.workspace, trace_text(frame.trace), "the steps as text");
  if (ImGui::MenuItem("Copy the steps as LaTeX", "Ctrl+Shift+C"))
    copy_text(frame.workspace, trace_latex(frame.trace), "the steps as LaTeX");
  ImGui::Separator();
  if (ImGui::MenuItem("Quit", "Ctrl+Q")) files.quit();
}

void scene_menu(const Frame& frame, FileFlow& files) {
  Document& document = frame.workspace.document;
  if (ImGui::MenuItem("Undo", "Ctrl+Z", false, document.can_undo())) document.undo();
  if (ImGui::MenuItem("Redo", "Ctrl+Y", false, document.can_redo())) document.redo();
  if (ImGui::MenuItem("Add or edit objects")) show_panel(frame.workspace, Panel::objects);
  if (ImGui::MenuItem("Remove the selected object", "Delete", false, document.selected().has_value()))
    document.remove_selected();
  if (item(frame.workspace, "Reset the camera", 'R')) document.scene.pose = document.home;
  ImGui::Separator();
  if (ImGui::MenuItem("New: the default scene")) files.open_built_in("default");
  if (ImGui::MenuItem("New: a march that jumps a ridge")) files.open_built_in("ridge");
  if (ImGui::MenuItem("New: an empty floor")) files.open_built_in("stage");
}

void lessons_menu(const Frame& frame, FileFlow& files) {
  Workspace& workspace = frame.workspace;
  int number = 0;
  for (const Lesson& lesson : built_in_lessons()) {
    const bool running = workspace.lesson && workspace.lesson->lesson.name == lesson.name;
    if (ImGui::MenuItem(fmt::format("{}  {}", ++number, lesson.title).c_str(), nullptr, running))
      start_lesson(workspace, lesson);
  }
  ImGui::Separator();
  if (ImGui::MenuItem("Open a lesson file…")) files.choose(FileFlow::Purpose::open);
  if (ImGui::MenuItem("Leave the lesson", nullptr, false, workspace.lesson.has_value()))
    leave_lesson(workspace);
}

void scale_menu(Preferences& preferences) {
  if (ImGui::MenuItem("Follow the monitor", nullptr, preferences.ui_scale == 0)) preferences.ui_scale = 0;
  for (const double scale : {1.0, 1.25, 1.5, 1.75, 2.0, 2.5, 3.0}) {
    if (ImGui::MenuItem(fmt::format("{}×", scale).c_str(), nullptr, preferences.ui_scale == scale))
      preferences.ui_scale = scale;
  }
  if (preferences.ui_scale > px(1)) label(fmt::format("This window has room for {}×", px(1)), theme().dim);
}

void view_menu(const Frame& frame, FileFlow& /*files*/) {
  Workspace& workspace = frame.workspace;
  ViewState& view = workspace.view();
  if (ImGui::MenuItem("Present", "F5", workspace.presenting)) toggle_presenting(workspace);
  if (item(workspace, "Light theme", 'T', !workspace.preferences.dark))
    workspace.preferences.dark = !workspace.preferences.dark;
  if (ImGui::BeginMenu("Text size")) {
    scale_menu(workspace.preferences);
    ImGui::EndMenu();
  }
  ImGui::Separator();
  if (item(workspace, "Camera fills the window", 'C', view.filling == Filling::camera))
    toggle_filling(workspace, Filling::camera);
  if (item(workspace, "Observer fills the window", 'O', view.filling == Filling::observer))
    toggle_filling(workspace, Filling::observer);
  if (item(workspace, "Frame the frustum again", 'F')) reframe(workspace);
  ImGui::MenuItem("Bottom panel", nullptr, &view.panel_open);
  ImGui::Separator();
  ImGui::MenuItem("Fan of rays", nullptr, &view.ray_fan);
  ImGui::MenuItem("BVH boxes that the ray visits", nullptr, &view.bvh_boxes);
  ImGui::MenuItem("Targeting decal", nullptr, &view.decal);
}

}  // namespace

void menus(const Frame& frame, FileFlow& files) {
  using Contents = void (*)(const Frame&, FileFlow&);
  constexpr std::array<std::pair<const char*, Contents>, 4> table{
      {{"File", file_menu}, {"Scene", scene_menu}, {"Lessons", lessons_menu}, {"View", view_menu}}};
  for (const auto& [title, contents] : table) {
    if (!ImGui::BeginMenu(title)) continue;
    contents(frame, files);
    ImGui::EndMenu();
  }
  if (ImGui::MenuItem("Help")) frame.workspace.help_open = true;
}

}  // namespace pickray
