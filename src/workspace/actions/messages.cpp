#include "workspace/actions/messages.hpp"

#include "workspace/actions/view.hpp"

namespace pickray {

void show_status(Workspace& workspace, const std::string& status) {
  workspace.status = status;
}

void show_help(Workspace& workspace) {
  workspace.help_open = true;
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
