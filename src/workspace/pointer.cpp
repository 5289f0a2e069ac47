#include "workspace/pointer.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "geometry/primitives.hpp"
#include "workspace/actions/camera.hpp"

namespace pickray {
namespace {

// Turns the camera during a right-drag or Alt-drag. Returns true in every frame from the press to the
// release.
bool keep_looking(Workspace& workspace, const Pointer& pointer, bool hovered, double scale) {
  if (workspace.looking && pointer.mouse.movement != glm::dvec2(0))
    look_around(workspace, pointer.mouse.movement / scale);
  const bool pressed = pointer.right_pressed || (pointer.left_pressed && pointer.alt);
  const bool looking = workspace.looking || (hovered && pressed);
  workspace.looking = looking && (pointer.left_down || pointer.right_down);
  return looking;
}

void begin_drag(Workspace& workspace, const CameraSetup& live, const WorldRay& ray, const ObjectSet& objects,
                bool shift) {
  const std::vector<Hit> hits = objects.hits(ray, between_planes(live, ray));
  const int before =
      std::exchange(workspace.view().selected, hits.empty() ? -1 : static_cast<int>(hits.front().object));
  if (hits.empty()) return;
  // The terrain fills the view, so a first drag on it is usually an attempt to look around, not to move it.
  if (objects[hits.front().object].shape == Shape::terrain && before != workspace.view().selected) {
    workspace.status = "The terrain is selected: drag again to move it. To look around, right-drag.";
    return;
  }

  // The object moves in a horizontal plane, unless Shift is held or the ray is nearly parallel to that plane.
  const Hit& hit = hits.front();
  const glm::dvec3 up = glm::normalize(usable_up(live.pose));
  constexpr double grazing_sine =
      0.08;  // below about 5°, a small mouse movement would throw the object far away
  const bool upright = shift || std::abs(glm::dot(ray.direction.vec(), up)) < grazing_sine;
  workspace.drag = {hit.object, hit.point.vec(), upright ? basis_of(live.pose, live.convention).forward : up,
                    (*workspace.scene().objects)[hit.object].placement.position, hit.point.vec()};
}

void continue_drag(Workspace& workspace, Drag& drag, const CameraSetup& live, const WorldRay& ray) {
  const auto s = intersect_plane(ray.origin.vec(), ray.direction.vec(), drag.grabbed, drag.normal);
  const Interval range = between_planes(live, ray);
  if (!drag.moving || !s || !Interval{range.min, std::min(range.max, 1e9)}.contains(*s)) return;
  drag.now = ray.at(*s).vec();
  Object object = (*workspace.scene().objects)[drag.object];
  object.placement.position = drag.start_position + drag.now - drag.grabbed;
  workspace.document.set_object(drag.object, std::move(object), workspace.gesture);
}

// On a lesson's page the mouse only points. It does not select objects, move them or turn the camera.
std::optional<glm::dvec2> point_on_page(Workspace& workspace, const Layout& layout, const Mouse& mouse,
                                        bool hovered) {
  workspace.looking = false;
  workspace.follows_mouse = hovered && (workspace.follows_mouse || mouse.moved);
  return workspace.follows_mouse && mouse.position ? std::optional(layout.cursor_at(*mouse.position))
                                                   : std::nullopt;
}

}  // namespace

std::optional<glm::dvec2> point_in_camera_view(Workspace& workspace, const Layout& layout,
                                               const Pointer& pointer, const ObjectSet& objects) {
  const Mouse& mouse = pointer.mouse;
  const bool hovered =
      pointer.over_view && mouse.position && layout.shown_window.contains(glm::vec2(*mouse.position));
  if (const Page* page = workspace.open_page(); page != nullptr && !page->shows_explore())
    return point_on_page(workspace, layout, mouse, hovered && !page->prediction);
  const bool looking = keep_looking(workspace, pointer, hovered, layout.scale);
  const CameraSetup live = workspace.scene().setup(layout.screen);
  if (looking) {
    workspace.follows_mouse = true;
    return cursor_from_fraction(live, {0.5, 0.5});
  }

  if (hovered && pointer.wheel != 0) {
    constexpr double factor_per_notch = 1.25;  // three notches of the wheel about double the speed
    workspace.fly_speed =
        std::clamp(workspace.fly_speed * std::pow(factor_per_notch, pointer.wheel), 1e-3, 1e3);
    workspace.status = fmt::format("Flying speed: {:.2f}×", workspace.fly_speed);
  }
  workspace.follows_mouse = hovered && (workspace.follows_mouse || mouse.moved);
  if (!pointer.left_down || (workspace.drag && workspace.document.selected() != workspace.drag->object))
    workspace.drag.reset();
  if (!hovered || !mouse.position) return std::nullopt;

  const glm::dvec2 cursor = layout.cursor_at(*mouse.position);
  if (const auto ray = pick_ray(live, cursor)) {
    if (pointer.left_pressed) begin_drag(workspace, live, *ray, objects, pointer.shift);
    if (workspace.drag && pointer.dragged) workspace.drag->moving = true;
    if (workspace.drag) continue_drag(workspace, *workspace.drag, live, *ray);
  }
  return workspace.follows_mouse ? std::optional(cursor) : std::nullopt;
}

}  // namespace pickray
