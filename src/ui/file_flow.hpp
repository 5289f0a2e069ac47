// Opening, saving and quitting, with the dialogs on the way. Files load on another thread.
#pragma once

#include <functional>
#include <future>
#include <list>

#include "files/progress.hpp"
#include "ui/file_chooser.hpp"
#include "ui/workspace.hpp"

namespace pickray {

// A file being read in the background.
class Loading {
 public:
  using Result = std::variant<Scene, Lesson, Object>;

  Loading(Path path, bool as_object);
  ~Loading() { progress_.cancel = true; }  // the future then waits for the thread
  Loading(const Loading&) = delete;
  Loading& operator=(const Loading&) = delete;

  bool wait(double seconds) const;
  // Throws what the reading threw.
  const Result& result() const { return result_.get(); }

  const Path& path() const { return path_; }
  Progress& progress() { return progress_; }
  const std::vector<std::string>& warnings() const { return warnings_; }

 private:
  Path path_;
  Progress progress_;
  std::vector<std::string> warnings_;
  std::shared_future<Result> result_;
};

class FileFlow {
 public:
  enum class Purpose { open, add, save };

  explicit FileFlow(Workspace& workspace) : workspace_(&workspace) {}

  void choose(Purpose purpose);
  void open(const Path& path, Purpose purpose = Purpose::open);
  void open_built_in(std::string_view name);
  // Takes over the command line's load. `arrived` runs when it is done; if it fails, take_finished() throws.
  void adopt(std::unique_ptr<Loading> loading, std::function<void()> arrived);
  void save();
  void quit();
  void dismiss();  // as Escape does
  void confirm();  // as Enter does

  // Call before the frame's trace is made: it may replace the scene.
  void take_finished();
  void draw_dialogs();

  bool loading() const { return loading_ != nullptr; }
  bool has_dialog() const;
  bool may_quit() const { return may_quit_; }

 private:
  void unless_unsaved(std::function<void()> action);
  void save_to(const Path& path);
  void deliver(Loading::Result result, const Path& path);
  void cancel_loading();
  void chooser_contents(FileChooser& chooser);
  void unsaved_contents();

  Workspace* workspace_;
  std::optional<FileChooser> chooser_;
  Purpose purpose_ = Purpose::open;
  Path last_folder_;
  std::unique_ptr<Loading> loading_;
  std::list<std::unique_ptr<Loading>> abandoned_;  // cancelled, but their threads have not yet ended
  std::function<void()> arrived_;
  std::function<void()> held_back_;  // until the unsaved edits are dealt with
  bool may_quit_ = false;
};

}  // namespace pickray
