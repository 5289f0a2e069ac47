#include "workspace/actions/messages.hpp"

#include <algorithm>

#include "files/assets.hpp"
#include "workspace/actions/files.hpp"
#include "workspace/actions/view.hpp"
#include "workspace/link.hpp"

namespace pickray {

void show_status(Workspace& workspace, const std::string& status) {
  workspace.status = status;
}

void show_help(Workspace& workspace) {
  workspace.help_open = true;
}

void copy_link(Workspace& workspace) {
  const std::string link = whole_link(workspace);
  const bool has_files = std::ranges::any_of(workspace.scene().objects->all(),
                                             [](const Object& object) { return !object.file.empty(); });
  copy_text(
      workspace, fmt::format("{}{}{}", workspace.host->address(), link.empty() ? "" : "#", link),
      has_files ? "a link to this view, without the objects that came from files" : "a link to this view");
}

void download_worksheet(Workspace& workspace) {
  save_bytes(workspace, "worksheet-and-key.zip", workspace.host->zipped_worksheet());
}

void save_notices(Workspace& workspace) {
  save_bytes(workspace, std::filesystem::absolute("pickray-licences.txt"), asset("notices/all"));
}

void clear_warnings(Workspace& workspace) {
  workspace.warnings.clear();
}

void ask_for_screenshot(Workspace& workspace) {
  workspace.wants_screenshot = true;
}

void copy_text(Workspace& workspace, const std::string& text, const std::string& what) {
  workspace.host->copy_text(text, [&workspace, what](bool copied) {
    if (copied) {
      workspace.status = fmt::format("Copied {}.", what);
    } else if (workspace.host->is_in_browser()) {
      workspace.error =
          "Nothing was copied, because the browser refused to let this page use the clipboard. Allow that in "
          "the browser's settings for this site, or open pickray in a tab of its own.";
    } else {
      workspace.error =
          "Nothing was copied, because the system's clipboard could not be opened. Please try again.";
    }
  });
}

void handle_escape(Workspace& workspace) {
  if (!workspace.warnings.empty()) return workspace.warnings.clear();
  if (workspace.view().shown_panel() == Panel::compare) return show_panel(workspace, Panel::diagrams);
  if (workspace.view().filling != Filling::none) return toggle_filling(workspace, workspace.view().filling);
  if (workspace.presenting) return toggle_presenting(workspace);
  workspace.view().selected = -1;
}

}  // namespace pickray
