// The dialogs for choosing a file, for unsaved changes and for errors, and the card for progress and
// warnings.
#include <imgui.h>
#include <imgui_stdlib.h>

#include <array>

#include "platform/system.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/panes.hpp"

namespace pickray {
namespace {

// Returns true for a double click on a file.
bool folder_item(const Frame& frame, const FileChooser& chooser, int index) {
  const FileChooser::Item& item = chooser.items().at(static_cast<std::size_t>(index));
  const std::string name = text_of(item.path.filename());
  const glm::vec2 corner = vec(ImGui::GetCursorScreenPos());
  ImGui::PushID(index);
  const bool clicked =
      ImGui::Selectable("##item", name == chooser.name(),
                        ImGuiSelectableFlags_AllowDoubleClick | ImGuiSelectableFlags_DontClosePopups);
  tab_stop(name);
  ImGui::PopID();
  draw_text(corner, decode_text(name) + (item.is_file ? "" : "/"),
            item.is_file ? theme().text : theme().accent, fonts().text);
  const bool twice = clicked && ImGui::IsMouseDoubleClicked(0);
  if (clicked && item.is_file) frame.act(type_file_name, name);
  if (twice && !item.is_file) frame.act(browse_to, item.path);
  return twice && item.is_file;
}

bool folder_list(const Frame& frame, const FileChooser& chooser) {
  bool chosen = false;
  ImGui::PushStyleColor(ImGuiCol_ChildBg, im(theme().backdrop));
  ImGui::BeginChild("files", {0, std::clamp(ImGui::GetIO().DisplaySize.y - px(260), px(60), px(320))}, true);
  ImGuiListClipper clipper;
  clipper.Begin(static_cast<int>(chooser.items().size()));
  while (clipper.Step()) {
    for (int i = clipper.DisplayStart; i < clipper.DisplayEnd; ++i) chosen |= folder_item(frame, chooser, i);
  }
  if (chooser.items().empty()) label(chooser.nothing_to_list(), theme().dim);
  ImGui::EndChild();
  ImGui::PopStyleColor();
  return chosen;
}

void chooser_contents(const Frame& frame, const FileChooser& chooser) {
  if (push_button("▲ Up")) frame.act(browse_to, chooser.folder().parent_path());
  ImGui::SameLine();
  if (push_button("Home")) frame.act(browse_to, home_folder().empty() ? "/" : home_folder());
  ImGui::SameLine();
  paragraph(decode_text(text_of(chooser.folder())), theme().dim);
  bool confirmed = folder_list(frame, chooser);

  bool& focused = frame.memory.file_name_focused;
  if (!focused) focus_next_item();
  ImGui::SetNextItemWidth(-1);
  std::string name = chooser.name();
  confirmed |=
      ImGui::InputTextWithHint("##name", "a file name or a full path", &name,
                               ImGuiInputTextFlags_EnterReturnsTrue | ImGuiInputTextFlags_AutoSelectAll);
  tab_stop("The file's name, text field", StopKind::text);
  if (name != chooser.name()) frame.act(type_file_name, name);
  focused = focused || ImGui::IsItemActive();  // a dialog takes some frames to appear
  if (!chooser.problem().empty()) paragraph(chooser.problem(), theme().wrong);
  const char* verb = "Open";
  if (chooser.saving()) verb = chooser.would_replace() ? "Replace" : "Save";
  confirmed |= toggle_button(verb, true);
  ImGui::SameLine();
  if (push_button("Cancel")) return frame.act(dismiss_dialog);
  if (!confirmed) return;
  frame.act(accept_file_name);
  focused = false;
}

void unsaved_contents(const Frame& frame) {
  paragraph("The scene's objects have changed since it was last saved.");
  if (toggle_button("Save", true)) frame.act(save);
  ImGui::SameLine();
  if (push_button("Discard the changes")) frame.act(discard_changes);
  ImGui::SameLine();
  if (push_button("Cancel")) frame.act(dismiss_dialog);
}

void notice_contents(const Frame& frame) {
  if (const auto& loading = frame.workspace.files.loading) {
    paragraph(fmt::format("{}: {}", loading->progress().stage.load(),
                          decode_text(text_of(loading->path().filename()))));
    ImGui::ProgressBar(loading->progress().fraction, {-1, px(8)}, "");
    if (push_button("Cancel")) frame.act(dismiss_dialog);
    return;
  }
  for (const std::string& warning : frame.workspace.warnings) paragraph("⚠ " + decode_text(warning));
  if (push_button("OK")) frame.act(clear_warnings);
}

}  // namespace

void file_dialogs(const Frame& frame) {
  constexpr std::array titles{"Open a scene, a model, a height map or a lesson###chooser",
                              "Add a model or a height map###chooser", "Save the scene###chooser"};
  const Workspace& workspace = frame.workspace;
  const FileState& files = workspace.files;
  if (!files.chooser) frame.memory.file_name_focused = false;
  dialog(titles.at(static_cast<std::size_t>(files.purpose)), files.chooser.has_value(), 620, [&] {
    if (files.chooser) chooser_contents(frame, *files.chooser);
  });
  dialog("Unsaved changes", files.pending_action && !files.chooser, 440, [&] { unsaved_contents(frame); });
  dialog("That did not work", !workspace.error.empty() && !files.chooser && !files.pending_action, 560, [&] {
    paragraph(decode_text(workspace.error), theme().wrong);
    paragraph("Your scene has not been changed.", theme().dim);
    if (push_button("OK")) frame.act(dismiss_dialog);
  });
  // This card is not modal, so the scene behind it can still be used.
  if (files.loading || !workspace.warnings.empty()) floating_card([&] { notice_contents(frame); });
}

}  // namespace pickray
