// A scene that is being edited, with its file and its undo history.
#pragma once

#include "files/disk.hpp"
#include "scene/scene.hpp"

namespace pickray {

class Document {
 public:
  explicit Document(Scene opened = {}, Path from = {});

  Scene scene;
  Path file;  // empty until it has been opened from, or saved as, a scene file
  Pose home;  // the pose that Reset the camera returns to

  // Only edits to objects count. Moving the camera or switching views is not work that could be lost.
  bool unsaved() const { return scene.objects != saved_ && scene.objects->all() != saved_->all(); }
  void mark_saved_as(const Path& path);

  // Edits with the same non-zero `gesture`, such as one drag, are undone together.
  void set_object(std::size_t index, Object object, int gesture = 0);
  // If another object has the same name, the first free number is added to it.
  void add_object(Object object);
  void remove_selected();
  // Undoing this brings back the camera and the view as well.
  void replace_scene(Scene next);

  bool can_undo() const { return !undo_.empty(); }
  bool can_redo() const { return !redo_.empty(); }
  void undo() { restore(undo_, redo_); }
  void redo() { restore(redo_, undo_); }

  std::optional<std::size_t> selected() const;

 private:
  struct Snapshot {
    Scene scene;
    bool whole;  // true to restore the camera and the view, as well as the objects
  };

  void add_undo_step(bool whole, int gesture = 0);
  void restore(std::vector<Snapshot>& from, std::vector<Snapshot>& to);

  Objects saved_;
  std::vector<Snapshot> undo_, redo_;
  int gesture_ = 0;
};

}  // namespace pickray
