// Everything that a scene file holds: the camera, the objects and the state of the views.
#pragma once

#include "scene/trace.hpp"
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
  // A pinned ray keeps the window size that it was cast with.
  Screen screen_in_use(const Screen& real) const {
    if (shows_fixed_window()) return *window;
    return view.pin ? view.pin->real_screen.value_or(real) : real;
  }
  // A pinned cursor stays at the same point of the image.
  void change_convention(Convention next);
  bool operator==(const Scene&) const = default;
};

// The objects, moved by the world offset.
Objects offset_objects(const Scene& scene);

// The pick query for a scene when there is no mouse: it uses the pinned or the default cursor position.
Query resting_query(const Scene& scene, const Screen& real_screen = {});
// The same, for a caller that has kept the result of offset_objects().
Query resting_query(const Scene& scene, const Screen& real_screen, Objects moved_objects);

}  // namespace pickray
