#include "workspace/actions/objects.hpp"

#include "explain/numbers.hpp"
#include "workspace/actions/pin.hpp"

namespace pickray {

void select_object(Workspace& workspace, std::optional<std::size_t> index) {
  workspace.view().selected = index ? static_cast<int>(*index) : -1;
  workspace.view().triangle = -1;
}

void edit_object(Workspace& workspace, std::size_t index, const Object& object) {
  if (index < workspace.scene().objects->size())
    workspace.document.set_object(index, object, workspace.gesture);
}

void place_object(Workspace& workspace, std::size_t index, const Placement& placement) {
  const double size = glm::length(placement.position) + glm::length(placement.rotation_degrees) +
                      glm::length(placement.scale);
  constexpr double largest = 1e11;  // a scene file accepts no more than 1e12
  if (index >= workspace.scene().objects->size() || !(size < largest)) return;
  Object object = (*workspace.scene().objects)[index];
  object.placement = placement;
  object.placement.position -= workspace.view().world_offset;
  workspace.view().selected = static_cast<int>(index);
  edit_object(workspace, index, object);
}

void continue_drag(Workspace& workspace, const CameraSetup& setup, const WorldRay& ray) {
  std::optional<Drag>& drag = workspace.drag;
  if (!drag || !drag->moving || !drag->follow(setup, ray)) return;
  Placement placement = (*workspace.scene().objects)[drag->object].placement;
  placement.position = drag->position();
  place_object(workspace, drag->object, placement);
}

void drag_toward(Workspace& workspace, const Query& query, const Drag& drag, glm::dvec3 point) {
  point_cursor_at(workspace, query, point);
  workspace.drag = drag;
  workspace.drag->moving = true;
  workspace.view().selected = static_cast<int>(drag.object);
  const glm::dvec2 cursor = resting_query(workspace.scene(), query.setup.screen, query.objects).cursor;
  if (const auto ray = pick_ray(query.setup, cursor)) continue_drag(workspace, query.setup, *ray);
}

void hold_triangle(Workspace& workspace, std::size_t object, std::uint32_t triangle) {
  select_object(workspace, object);
  workspace.view().triangle = static_cast<int>(triangle);
}

void add_shape(Workspace& workspace, Shape shape) {
  const Scene& scene = workspace.scene();
  const std::size_t count = scene.objects->size();
  Object object = make_object(shape, std::string(info_of(shape).id), count);
  const double near = scene.lens.near_depth;
  const double span = framing_for(scene.setup(Screen()), offset_objects(scene)->bounds()).depth - near;
  // Both are fractions of the visible depth: near enough to be in front of most objects, and small enough not
  // to hide them.
  const double distance = near + 0.12 * span;
  const double size = round_step(span / 32);
  object.placement.position = scene.pose.position + basis_of(scene.pose, scene.convention).forward * distance;
  object.placement.scale = glm::dvec3(size);
  workspace.document.add_object(std::move(object));
}

void copy_selected(Workspace& workspace) {
  const auto selected = workspace.document.selected();
  if (!selected) return;
  const ObjectSet& objects = *workspace.scene().objects;
  Object copy = objects[*selected];
  copy.name += " copy";
  copy.placement.position.x += objects.placed(*selected).bounds.size().x;
  workspace.document.add_object(std::move(copy));
}

void remove_selected(Workspace& workspace) {
  workspace.document.remove_selected();
}

void toggle_z_up(Workspace& workspace, std::size_t index) {
  if (index >= workspace.scene().objects->size()) return;
  Object object = (*workspace.scene().objects)[index];
  set_up_axis(object, has_up_axis(object, {0, 0, 1}) ? glm::dvec3(0, 1, 0) : glm::dvec3(0, 0, 1));
  edit_object(workspace, index, object);
}

void undo(Workspace& workspace) {
  workspace.document.undo();
  ++workspace.scenes_shown;
}

void redo(Workspace& workspace) {
  workspace.document.redo();
  ++workspace.scenes_shown;
}

}  // namespace pickray
