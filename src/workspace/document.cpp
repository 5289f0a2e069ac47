#include "workspace/document.hpp"

#include <algorithm>
#include <utility>

namespace pickray {

Document::Document(Scene opened, Path from)
    : scene(std::move(opened)), file(std::move(from)), home(scene.pose), saved_(scene.objects) {}

void Document::mark_saved_as(const Path& path) {
  file = path;
  saved_ = scene.objects;
}

void Document::add_undo_step(bool whole, int gesture) {
  // Each undo step holds a copy of every object, so a huge scene gets fewer steps, to limit the memory used.
  constexpr std::size_t most_objects_kept = 2'000'000;
  const std::size_t most_steps =
      std::clamp<std::size_t>(most_objects_kept / (scene.objects->size() + 1), 10, 200);
  if (gesture != 0 && gesture == gesture_) return;
  gesture_ = gesture;
  if (undo_.size() >= most_steps) undo_.erase(undo_.begin());
  undo_.push_back({scene, whole});
  redo_.clear();
}

void Document::set_object(std::size_t index, Object object, int gesture) {
  if (object == (*scene.objects)[index]) return;
  add_undo_step(false, gesture);
  std::vector<Object> objects = scene.objects->all();
  objects.at(index) = std::move(object);
  scene.objects = make_objects(std::move(objects));
}

void Document::add_object(Object object) {
  add_undo_step(false);
  std::vector<Object> objects = scene.objects->all();
  const std::string wanted = object.name;
  for (int number = 2; std::ranges::count(objects, object.name, &Object::name) > 0; ++number) {
    object.name = wanted + " " + std::to_string(number);
  }
  scene.view.selected = static_cast<int>(objects.size());
  objects.push_back(std::move(object));
  scene.objects = make_objects(std::move(objects));
}

void Document::remove_selected() {
  if (!selected()) return;
  add_undo_step(false);
  std::vector<Object> objects = scene.objects->all();
  objects.erase(objects.begin() + std::exchange(scene.view.selected, -1));
  scene.objects = make_objects(std::move(objects));
}

void Document::replace_scene(Scene next) {
  add_undo_step(true);
  scene = std::move(next);
}

void Document::restore(std::vector<Snapshot>& from, std::vector<Snapshot>& to) {
  if (from.empty()) return;
  const Snapshot snapshot = std::move(from.back());
  from.pop_back();
  to.push_back({scene, snapshot.whole});
  gesture_ = 0;
  if (snapshot.whole) scene = snapshot.scene;
  scene.objects = snapshot.scene.objects;
  scene.view.selected = snapshot.scene.view.selected;
}

std::optional<std::size_t> Document::selected() const {
  const auto index = static_cast<std::size_t>(scene.view.selected);
  return index < scene.objects->size() ? std::optional(index) : std::nullopt;
}

}  // namespace pickray
