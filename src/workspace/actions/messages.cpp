#include "workspace/actions/messages.hpp"

#include <algorithm>

#include "files/assets.hpp"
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
  copy_text(workspace, fmt::format("{}{}{}", workspace.host->address(), link.empty() ? "" : "#", link),
            has_files ? "a link to this, without the objects that came from files" : "a link to this");
}

void download_worksheet(Workspace& workspace) {
  workspace.status = "Saved " + workspace.host->download_worksheet();
}

void save_notices(Workspace& workspace) {
  const Path path = std::filesystem::absolute("pickray-licences.txt");
  try {
    workspace.host->save_file(path, asset("notices/all"));
    workspace.status = "Saved " + text_of(workspace.host->is_page() ? path.filename() : path);
  } catch (const FileError& error) {
    workspace.error = error.what();
  }
}

void clear_warnings(Workspace& workspace) {
  workspace.warnings.clear();
}

void ask_for_screenshot(Workspace& workspace) {
  workspace.wants_screenshot = true;
}

void copy_text(Workspace& workspace, const std::string& text, const std::string& what) {
  workspace.host->copy_text(text);
  workspace.status = fmt::format("Copied {}.", what);
}

void step_back(Workspace& workspace) {
  if (!workspace.warnings.empty()) return workspace.warnings.clear();
  if (workspace.view().filling != Filling::none) return toggle_filling(workspace, workspace.view().filling);
  if (workspace.presenting) return toggle_presenting(workspace);
  workspace.view().selected = -1;
}

}  // namespace pickray
