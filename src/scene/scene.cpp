#include "scene/scene.hpp"

#include <utility>

namespace pickray {

Query resting_query(const Scene& scene, const Screen& real_screen) {
  const std::optional<Pin>& pin = scene.view.pin;
  const Screen real = pin ? pin->real_screen.value_or(real_screen) : real_screen;
  const CameraSetup setup =
      scene.setup(scene.view.fixed_window ? scene.window.value_or(real) : real, pin ? pin->pose : scene.pose);
  // On a whole window unit, as a mouse would be, unless that would take it out of the viewport.
  glm::dvec2 resting = cursor_from_fraction(setup, scene.view.cursor_fraction);
  if (inside_viewport(setup, glm::round(resting))) resting = glm::round(resting);
  return {setup, pin ? pin->cursor : resting, scene.view.recipe, scene.view.terrain, scene.objects};
}

Objects offset_objects(const Scene& scene) {
  if (scene.view.world_offset == glm::dvec3(0)) return scene.objects;
  std::vector<Object> moved = scene.objects->all();
  for (Object& object : moved) object.placement.position += scene.view.world_offset;
  return make_objects(std::move(moved));
}

}  // namespace pickray
