#include "scene/scene.hpp"

#include <utility>

namespace pickray {

void Scene::change_convention(Convention next) {
  const bool y_origin_changes = rules_of(next).origin_at_top != rules_of(convention).origin_at_top;
  const Convention before = std::exchange(convention, next);
  if (!view.pin || !y_origin_changes) return;
  Pin& pin = *view.pin;
  if (shows_fixed_window()) {
    // The user chose the viewport's numbers, so they stay. The viewport moves, and the cursor must follow.
    pin.cursor = cursor_from_fraction({next, *window}, fraction_from_cursor({before, *window}, pin.cursor));
  } else if (pin.real_screen) {
    Viewport& viewport = pin.real_screen->viewport;
    viewport.y = pin.real_screen->framebuffer.y - viewport.y - viewport.height;
  }
}

Query resting_query(const Scene& scene, const Screen& real_screen) {
  return resting_query(scene, real_screen, offset_objects(scene));
}

Query resting_query(const Scene& scene, const Screen& real_screen, Objects moved_objects) {
  const std::optional<Pin>& pin = scene.view.pin;
  const CameraSetup setup = scene.setup(scene.screen_in_use(real_screen), pin ? pin->pose : scene.pose);
  // Round to a whole window unit, like a real mouse position, unless that would leave the viewport. A
  // triangle that is shown enlarged may be only a few units wide, so the cursor is not rounded then.
  glm::dvec2 resting = cursor_from_fraction(setup, scene.view.cursor_fraction);
  if (scene.view.triangle < 0 && inside_viewport(setup, glm::round(resting))) resting = glm::round(resting);
  return {setup,
          pin ? pin->cursor : resting,
          scene.view.recipe,
          scene.view.terrain,
          std::move(moved_objects),
          scene.view.max_distance};
}

Objects offset_objects(const Scene& scene) {
  if (scene.view.world_offset == glm::dvec3(0)) return scene.objects;
  std::vector<Object> moved = scene.objects->all();
  for (Object& object : moved) object.placement.position += scene.view.world_offset;
  return make_objects(std::move(moved));
}

}  // namespace pickray
