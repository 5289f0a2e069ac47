#include "workspace/actions/files.hpp"

#include <utility>

#include "scene/scene_file.hpp"
#include "workspace/actions/fixing.hpp"
#include "workspace/actions/lessons.hpp"
#include "workspace/actions/scenes.hpp"

namespace pickray {
namespace {

void go_ahead(Workspace& workspace, const FileState::HeldBack& next) {
  if (!next.document) {
    workspace.files.may_quit = true;
    return;
  }
  leave_lesson(workspace);
  workspace.screen = OpenScreen::explore;
  show_document(workspace, *next.document);
}

void unless_unsaved(Workspace& workspace, FileState::HeldBack next) {
  dismiss_dialog(workspace);
  if (!workspace.users_document().unsaved()) return go_ahead(workspace, next);
  leave_lesson(workspace);  // so that the scene in question is the one on the screen
  workspace.files.held_back = std::move(next);
}

void save_to(Workspace& workspace, const Path& path) {
  const auto next = std::exchange(workspace.files.held_back, std::nullopt);
  try {
    if (!save_bytes(workspace, path, scene_file_text(workspace.scene(), path))) return;
    workspace.document.mark_saved_as(path);
    if (next) go_ahead(workspace, *next);
  } catch (const FileError& error) {
    workspace.error = error.what();
  }
}

void start_loading(Workspace& workspace, const Path& path, bool as_object) {
  dismiss_dialog(workspace);
  workspace.files.loading = std::make_unique<Loading>(path, as_object, workspace.host->loading_starter());
}

}  // namespace

void choose_file(Workspace& workspace, FilePurpose purpose) {
  FileState& files = workspace.files;
  const Path& file = workspace.document.file;
  const bool saving = purpose == FilePurpose::save;
  const std::string name = !saving ? "" : file.empty() ? "scene.json" : text_of(file.filename());
  files.purpose = purpose;
  if (workspace.host->ask_for_file(purpose, name)) return;
  files.chooser.emplace(files.last_folder.empty() ? file.parent_path() : files.last_folder, name, purpose);
}

void browse_to(Workspace& workspace, const Path& folder) {
  if (workspace.files.chooser) workspace.files.chooser->enter(folder);
}

void type_file_name(Workspace& workspace, const std::string& name) {
  if (workspace.files.chooser) workspace.files.chooser->set_name(name);
}

void accept_file_name(Workspace& workspace) {
  std::optional<FileChooser>& chooser = workspace.files.chooser;
  if (chooser && chooser->accept()) take_chosen_file(workspace, chooser->path());
}

void take_chosen_file(Workspace& workspace, const Path& path) {
  FileState& files = workspace.files;
  files.last_folder = path.parent_path();
  files.chooser.reset();
  if (files.purpose == FilePurpose::save) return save_to(workspace, path);
  start_loading(workspace, path, files.purpose == FilePurpose::add);
}

void open_file(Workspace& workspace, const Path& path) {
  if (!workspace.fixing() || can_open(path)) return start_loading(workspace, path, false);
  try {
    set_report(workspace, read_file(path, max_report_bytes));
  } catch (const FileError& error) {
    workspace.error = error.what();
  }
}

void open_built_in(Workspace& workspace, const std::string& name) {
  unless_unsaved(workspace, {Document(built_in_scene(name))});
}

void take_loaded_file(Workspace& workspace) {
  FileState& files = workspace.files;
  std::erase_if(files.abandoned, [](const auto& loading) { return loading->wait(0); });
  if (!files.loading || !files.loading->wait(0)) return;
  try {
    deliver(workspace, *std::exchange(files.loading, nullptr));
  } catch (const std::exception& error) {
    workspace.error = error.what();
  }
}

void deliver(Workspace& workspace, const Loading& loading) {
  const Loading::Result& result = loading.result();
  if (const auto* lesson = std::get_if<Lesson>(&result)) start_lesson(workspace, *lesson);
  if (const auto* object = std::get_if<Object>(&result)) workspace.document.add_object(*object);
  if (const auto* scene = std::get_if<Scene>(&result)) {
    const Path& path = loading.path();
    unless_unsaved(workspace, {Document(*scene, extension_of(path) == ".json" ? path : Path())});
  }
  workspace.warnings.insert(workspace.warnings.end(), loading.warnings().begin(), loading.warnings().end());
}

bool save_bytes(Workspace& workspace, const Path& path, std::string_view bytes) {
  const std::string name = decode_text(text_of(path.filename()));
  try {
    switch (workspace.host->save_file(path, bytes)) {
      case SaveOutcome::written:
        workspace.status = "Saved " + decode_text(text_of(path));
        return true;
      case SaveOutcome::downloading:
        workspace.status = fmt::format("Look for {} in your browser's downloads.", name);
        return true;
      case SaveOutcome::unconfirmed:
        workspace.warnings.push_back(
            fmt::format("pickray asked the browser to download {}, but the site around this page may forbid "
                        "downloads. If no file arrives, "
                        "use Copy link, open that link in a tab of its own, and save from there.",
                        name));
    }
  } catch (const FileError& error) {
    workspace.error = error.what();
  }
  return false;
}

void save(Workspace& workspace) {
  if (workspace.document.file.empty()) return choose_file(workspace, FilePurpose::save);
  save_to(workspace, workspace.document.file);
}

void quit(Workspace& workspace) {
  unless_unsaved(workspace, {});
}

void discard_changes(Workspace& workspace) {
  if (const auto next = std::exchange(workspace.files.held_back, std::nullopt)) go_ahead(workspace, *next);
}

void dismiss_dialog(Workspace& workspace) {
  FileState& files = workspace.files;
  if (files.loading) {
    files.loading->cancel();
    files.abandoned.push_back(std::move(files.loading));
    workspace.status = "Loading was cancelled.";
  }
  files.chooser.reset();
  files.held_back.reset();
  workspace.error.clear();
  workspace.help_open = false;
}

void confirm_dialog(Workspace& workspace) {
  if (workspace.files.chooser) return;  // its text field takes Enter
  workspace.files.held_back ? save(workspace) : dismiss_dialog(workspace);
}

}  // namespace pickray
