#include "workspace/loading.hpp"

#include "course/lesson_file.hpp"
#include "scene/scene_file.hpp"

namespace pickray {

Loading::Loading(Path path, bool as_object, const Starter& start)
    : path_(std::move(path)),
      job_([this, as_object] { result_ = read(as_object); },
           [&](std::function<void()> work) {
             start ? start(path_, as_object, progress_, std::move(work)) : start_thread(std::move(work));
           }) {}

Loading::Result Loading::read(bool as_object) {
  if (as_object) return open_object(path_, warnings_, progress_);
  if (is_object_file(path_)) return open_scene(path_, warnings_, progress_);
  const Json json = read_document(path_, warnings_);
  if (is_lesson(json)) return lesson_from(json, path_, warnings_, progress_);
  return scene_from(json, path_, warnings_, progress_);
}

const Loading::Result& Loading::result() const {
  job_.finish();
  return result_;
}

}  // namespace pickray
