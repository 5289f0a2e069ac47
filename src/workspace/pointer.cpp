#include "workspace/pointer.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "workspace/actions/camera.hpp"
#include "workspace/actions/objects.hpp"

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
  const auto drag = start_drag(objects, live, ray, shift);
  const auto selected_before = workspace.document.selected();
  select_object(workspace, drag ? std::optional(drag->object) : std::nullopt);
  // The terrain fills the view, so a first drag on it is usually an attempt to look around, not to move it.
  if (drag && objects[drag->object].shape == Shape::terrain && selected_before != drag->object) {
    workspace.status = "The terrain is selected: drag again to move it. To look around, right-drag.";
  } else {
    workspace.drag = drag;
  }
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
  if (mouse.moved && !workspace.view().pin) workspace.view().triangle = -1;

  if (pointer.left_pressed) workspace.explains_mirror = false;
  const glm::dvec2 cursor = layout.cursor_at(*mouse.position);
  if (const auto ray = pick_ray(live, cursor)) {
    if (pointer.left_pressed) begin_drag(workspace, live, *ray, objects, pointer.shift);
    if (workspace.drag && pointer.dragged) workspace.drag->moving = true;
    continue_drag(workspace, live, *ray);
  }
  return workspace.follows_mouse ? std::optional(cursor) : std::nullopt;
}

}  // namespace pickray
