#include "ui/file_flow.hpp"

#include <fmt/format.h>

#include <array>
#include <utility>

#include "files/text.hpp"
#include "scene/scene_file.hpp"
#include "teaching/lesson_file.hpp"
#include "ui/actions.hpp"
#include "ui/widgets.hpp"

namespace pickray {

Loading::Loading(Path path, bool as_object)
    : path_(std::move(path)), result_(std::async(std::launch::async, [this, as_object]() -> Result {
        if (as_object) return open_object(path_, warnings_, progress_);
        if (is_lesson_file(path_)) return open_lesson(path_, warnings_, progress_);
        return open_scene(path_, warnings_, progress_);
      })) {}

bool Loading::wait(double seconds) const {
  return result_.wait_for(std::chrono::duration<double>(seconds)) == std::future_status::ready;
}

void FileFlow::choose(Purpose purpose) {
  const Path& file = workspace_->document.file;
  const bool saving = purpose == Purpose::save;
  purpose_ = purpose;
  chooser_.emplace(last_folder_.empty() ? file.parent_path() : last_folder_,
                   !saving        ? ""
                   : file.empty() ? "scene.json"
                                  : text_of(file.filename()),
                   saving);
}

void FileFlow::open(const Path& path, Purpose purpose) {
  dismiss();
  loading_ = std::make_unique<Loading>(path, purpose == Purpose::add);
}

void FileFlow::adopt(std::unique_ptr<Loading> loading, std::function<void()> arrived) {
  loading_ = std::move(loading);
  arrived_ = std::move(arrived);
}

void FileFlow::open_built_in(std::string_view name) {
  deliver(built_in_scene(name), {});
}

void FileFlow::quit() {
  unless_unsaved([this] { may_quit_ = true; });
}

void FileFlow::unless_unsaved(std::function<void()> action) {
  dismiss();
  if (!users_document(*workspace_).unsaved()) return action();
  leave_lesson(*workspace_);  // so that the scene in question is the one on the screen
  held_back_ = std::move(action);
}

void FileFlow::save() {
  if (workspace_->document.file.empty()) return choose(Purpose::save);
  save_to(workspace_->document.file);
}

void FileFlow::save_to(const Path& path) {
  const std::function<void()> next = std::exchange(held_back_, {});
  try {
    workspace_->document.save_as(path);
    workspace_->status = "Saved " + decode_text(text_of(path));
    if (next) next();
  } catch (const FileError& error) {
    workspace_->error = error.what();
  }
}

void FileFlow::deliver(Loading::Result result, const Path& path) {
  if (auto* lesson = std::get_if<Lesson>(&result)) return start_lesson(*workspace_, std::move(*lesson));
  if (auto* object = std::get_if<Object>(&result)) return workspace_->document.add_object(std::move(*object));
  const Document document(std::get<Scene>(std::move(result)), extension_of(path) == ".json" ? path : Path());
  unless_unsaved([this, document] {
    leave_lesson(*workspace_);
    show_document(*workspace_, document);
  });
}

void FileFlow::take_finished() {
  std::erase_if(abandoned_, [](const auto& loading) { return loading->wait(0); });
  if (!loading_ || !loading_->wait(0)) return;
  const std::unique_ptr<Loading> done = std::move(loading_);
  const std::function<void()> arrived = std::exchange(arrived_, {});
  try {
    deliver(done->result(), done->path());
    workspace_->warnings.insert(workspace_->warnings.end(), done->warnings().begin(), done->warnings().end());
    if (arrived) arrived();
  } catch (const std::exception& error) {
    if (arrived) throw;
    workspace_->error = error.what();
  }
}

void FileFlow::cancel_loading() {
  if (!loading_) return;
  loading_->progress().cancel = true;
  abandoned_.push_back(std::move(loading_));
  arrived_ = {};
  workspace_->status = "Loading was cancelled.";
}

void FileFlow::dismiss() {
  cancel_loading();
  chooser_.reset();
  held_back_ = {};
  workspace_->error.clear();
  workspace_->help_open = false;
}

void FileFlow::confirm() {
  if (chooser_) return;  // its text field takes Enter
  held_back_ ? save() : dismiss();
}

bool FileFlow::has_dialog() const {
  return chooser_ || held_back_ || !workspace_->error.empty() || workspace_->help_open;
}

void FileFlow::chooser_contents(FileChooser& chooser) {
  const FileChooser::Outcome outcome = chooser.draw();
  if (outcome == FileChooser::Outcome::cancelled) return dismiss();
  if (outcome == FileChooser::Outcome::browsing) return;
  const Path path = chooser.path();
  last_folder_ = path.parent_path();
  chooser_.reset();
  purpose_ == Purpose::save ? save_to(path) : open(path, purpose_);
}

void FileFlow::unsaved_contents() {
  paragraph("The scene's objects have changed since it was last saved.");
  if (toggle_button("Save", true)) save();
  ImGui::SameLine();
  if (ImGui::Button("Discard the changes") && held_back_) std::exchange(held_back_, {})();
  ImGui::SameLine();
  if (ImGui::Button("Cancel")) dismiss();
}

void FileFlow::draw_dialogs() {
  constexpr std::array titles{"Open a scene, a model, a height map or a lesson###chooser",
                              "Add a model or a height map###chooser", "Save the scene###chooser"};
  dialog(titles.at(static_cast<std::size_t>(purpose_)), chooser_.has_value(), 620, [this] {
    if (chooser_) chooser_contents(*chooser_);
  });
  dialog("Unsaved changes", held_back_ && !chooser_, 440, [this] { unsaved_contents(); });
  dialog("That did not work", !workspace_->error.empty() && !chooser_ && !held_back_, 560, [this] {
    paragraph(decode_text(workspace_->error), theme().wrong);
    paragraph("Your scene is as it was.", theme().dim);
    if (ImGui::Button("OK")) dismiss();
  });

  // These two are not modal: the scene behind them stays live.
  std::vector<std::string>& warnings = workspace_->warnings;
  if (!loading_ && warnings.empty()) return;
  floating_card([&] {
    if (loading_) {
      paragraph(fmt::format("{}: {}", loading_->progress().stage.load(),
                            decode_text(text_of(loading_->path().filename()))));
      ImGui::ProgressBar(loading_->progress().fraction, {-1, px(8)}, "");
      if (ImGui::Button("Cancel")) cancel_loading();
      return;
    }
    for (const std::string& warning : warnings) paragraph("⚠ " + decode_text(warning));
    if (ImGui::Button("OK")) warnings.clear();
  });
}

}  // namespace pickray
