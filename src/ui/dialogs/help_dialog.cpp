// The Help dialog, which lists the controls.
#include <fmt/format.h>

#include "files/assets.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/panes.hpp"

namespace pickray {
namespace {

using Controls = std::vector<std::pair<std::string, const char*>>;

void control_list(const char* title, const Controls& controls) {
  label(title, theme().accent, fonts().bold);
  const float start = ImGui::GetCursorPosX();
  const bool narrow = ImGui::GetWindowWidth() < px(460);
  for (const auto& [keys, effect] : controls) {
    label(keys, theme().text, fonts().bold);
    ImGui::SameLine();
    if (narrow) {
      paragraph(effect);
    } else {
      ImGui::SetCursorPosX(start + px(175));
      label(effect);
    }
  }
  ImGui::Spacing();
}

void control_lists(const Workspace& workspace) {
  const auto keys = [&](std::string_view places) {
    std::string names;
    for (const char place : places) names += workspace.host->key_name(place) + " ";
    return names;
  };
  const auto named = [&](const char* usual) { return workspace.host->shortcut(usual); };
  const bool has_own = workspace.host->has_own_method();
  ImGui::BeginGroup();
  control_list("Camera view", {{"Move the mouse", "Cast the ray"},
                               {"Right-drag, Alt-drag", "Look around"},
                               {keys("WASD") + "  " + keys("QE"), "Fly; move down and up"},
                               {"Shift, wheel", "Fly faster; set the speed"},
                               {keys("R"), "Reset the camera"},
                               {"Space", "Pin or unpin the ray"},
                               {"Arrows", "Nudge the cursor"},
                               {"Click, drag", "Select, move (Shift: vertically)"},
                               {has_own ? "1 to 5; 6" : "1 to 5",
                                has_own ? "Choose a method; use your own" : "Choose the method"}});
  control_list("Files", {{named("Ctrl+O") + ", or drop a file", "Open a scene or a model"},
                         {named("Ctrl+S") + ", Ctrl+Z", "Save; undo"},
                         {"Ctrl+C, " + named("Ctrl+Shift+C"), "Copy the steps as text, or LaTeX"}});
  ImGui::EndGroup();
  if (ImGui::GetWindowWidth() > px(800)) ImGui::SameLine(px(425));
  ImGui::BeginGroup();
  control_list("Observer", {{"Drag, Shift-drag", "Orbit; pan"},
                            {"Wheel", "Zoom"},
                            {"Drag on image plane", "Move the cursor"},
                            {keys("F"), "Reset the observer"},
                            {keys("P"), "Play (Shift: backward)"},
                            {keys("[]"), "Previous or next stage"},
                            {keys("COG"), "Enlarge camera, observer, figure"}});
  control_list("Teaching", {{"Page Down, Page Up", "Turn a lesson's pages"},
                            {named("F2"), "Show a page's full text"},
                            {named("F3"), "Switch between page and Explore"},
                            {"Tab, Enter, arrows", "Choose and use a control or a handle"},
                            {named("F5") + ", Esc", "Start, stop presenting"},
                            {"Double-click a number", "Type it (a slider: Ctrl-click)"},
                            {keys("T"), "Light or dark theme"},
                            {"Ctrl +, Ctrl −", "Text size"},
                            {named("F12"), "Save a screenshot"}});
  ImGui::EndGroup();
}

}  // namespace

void help_dialog(const Frame& frame) {
  const Workspace& workspace = frame.workspace;
  dialog("Help", workspace.help_open, 840, [&] {
    paragraph(
        "A point on the screen corresponds to a whole line in the world. Move the mouse over the camera "
        "view. The observer shows that line from outside, and the steps show how it was computed.");
    ImGui::Spacing();
    if (style().by_touch) {
      control_list("Touch", {{"One finger", "Cast the ray; drag a ringed dot; orbit the observer"},
                             {"Tap", "Select an object"},
                             {"Two fingers", "Look around; pan the observer"},
                             {"Pinch", "Fly forward or back; zoom the observer"}});
    } else {
      control_lists(workspace);
    }
    if (push_button("Close")) frame.act(dismiss_dialog);
    ImGui::SameLine();
    if (!workspace.lesson && push_button("Start the first lesson")) {
      frame.act(dismiss_dialog);
      frame.act(reveal_or_turn_page);
    }
    if (assets_under("notices/").empty()) return;
    ImGui::SameLine();
    if (push_button("Licences")) frame.act(save_notices);
  });
}

}  // namespace pickray
