// All that a scene file holds.
#pragma once

#include "scene/object_set.hpp"
#include "scene/view_state.hpp"

namespace pickray {

struct Scene {
  Convention convention = Convention::opengl;
  std::optional<Screen> window;
  Pose pose;
  Lens lens;
  Objects objects = make_objects({});
  ViewState view;

  // The scene's own camera on a screen, moved by the world offset.
  CameraSetup setup(const Screen& screen) const { return setup(screen, pose); }
  CameraSetup setup(const Screen& screen, const Pose& from) const {
    return {convention,
            screen,
            {from.position + view.world_offset, from.target + view.world_offset, from.up},
            lens};
  }
  bool shows_fixed_window() const { return window && view.fixed_window; }
  bool operator==(const Scene&) const = default;
};

// The objects, moved by the world offset.
inline Objects offset_objects(const Scene& scene) {
  if (scene.view.world_offset == glm::dvec3(0)) return scene.objects;
  std::vector<Object> moved = scene.objects->all();
  for (Object& object : moved) object.placement.position += scene.view.world_offset;
  return make_objects(std::move(moved));
}

}  // namespace pickray
