#include "ui/views/camera_input.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "geometry/primitives.hpp"
#include "ui/widgets.hpp"

namespace pickray {
namespace {

void look_around(Scene& scene, glm::dvec2 moved) {
  constexpr double radians_per_unit = 0.0032;
  constexpr double steepest = 1.55;
  Pose& pose = scene.pose;
  pose.up = usable_up(pose);
  const Basis basis = basis_of(pose, scene.convention);
  const glm::dvec3 up = glm::normalize(pose.up);
  const double sine = std::clamp(glm::dot(basis.forward, up), -1.0, 1.0);
  const double pitch = std::clamp(std::asin(sine) - radians_per_unit * moved.y, -steepest, steepest);
  const double yaw = radians_per_unit * moved.x;
  const glm::dvec3 level =
      std::cos(yaw) * glm::normalize(basis.forward - sine * up) + std::sin(yaw) * basis.right;
  pose.target = pose.position +
                glm::distance(pose.position, pose.target) * (std::cos(pitch) * level + std::sin(pitch) * up);
}

// True in every frame of a look around, from the press to the release.
bool keep_looking(Workspace& workspace, const Mouse& mouse, bool hovered) {
  if (workspace.looking && mouse.moved != glm::dvec2(0))
    look_around(workspace.scene(), mouse.moved / static_cast<double>(px(1)));
  const bool pressed = ImGui::IsMouseClicked(1) || (ImGui::IsMouseClicked(0) && ImGui::GetIO().KeyAlt);
  const bool looking = workspace.looking || (hovered && pressed);
  workspace.looking = looking && (ImGui::IsMouseDown(0) || ImGui::IsMouseDown(1));
  return looking;
}

void begin_drag(Workspace& workspace, const CameraSetup& live, const WorldRay& ray,
                const ObjectSet& objects) {
  const std::vector<Hit> hits = objects.hits(ray, between_planes(live, ray));
  const int before =
      std::exchange(workspace.view().selected, hits.empty() ? -1 : static_cast<int>(hits.front().object));
  if (hits.empty()) return;
  // The ground fills the view, and a drag on it is most often a try at looking around.
  if (objects[hits.front().object].shape == Shape::terrain && before != workspace.view().selected) {
    workspace.status = "The terrain is selected: drag again to move it. To look around, right-drag.";
    return;
  }

  // Along the ground, unless Shift is held or the ray would only graze that plane.
  const Hit& hit = hits.front();
  const glm::dvec3 up = glm::normalize(usable_up(live.pose));
  const bool upright = ImGui::GetIO().KeyShift || std::abs(glm::dot(ray.direction.vec(), up)) < 0.08;
  workspace.drag = {hit.object, hit.point.vec(), upright ? basis_of(live.pose, live.convention).forward : up,
                    (*workspace.scene().objects)[hit.object].placement.position, hit.point.vec()};
}

void continue_drag(Workspace& workspace, Drag& drag, const CameraSetup& live, const WorldRay& ray) {
  drag.moving = drag.moving || ImGui::IsMouseDragging(0, px(4));
  const auto s = meet_plane(ray.origin.vec(), ray.direction.vec(), drag.grabbed, drag.normal);
  const Interval range = between_planes(live, ray);
  if (!drag.moving || !s || !Interval{range.min, std::min(range.max, 1e9)}.contains(*s)) return;
  drag.now = ray.at(*s).vec();
  Object object = (*workspace.scene().objects)[drag.object];
  object.placement.position = drag.start_position + drag.now - drag.grabbed;
  workspace.document.set_object(drag.object, std::move(object), workspace.gesture);
}

}  // namespace

std::optional<glm::dvec2> point_in_camera_view(Workspace& workspace, const Layout& layout, const Mouse& mouse,
                                               const ObjectSet& objects) {
  bool hovered = false;
  if (!layout.camera.empty()) {
    begin_pane("##camera", layout.camera, Pane::clear);
    ImGui::InvisibleButton("view", im(layout.camera.size()),
                           ImGuiButtonFlags_MouseButtonLeft | ImGuiButtonFlags_MouseButtonRight);
    hovered = ImGui::IsItemHovered() && mouse.position && layout.shown_window.contains(*mouse.position);
    ImGui::End();
  }
  const ImGuiIO& io = ImGui::GetIO();
  const bool looking = keep_looking(workspace, mouse, hovered);
  const CameraSetup live = workspace.scene().setup(layout.screen);
  if (looking) {
    workspace.follows_mouse = true;
    return cursor_from_fraction(live, {0.5, 0.5});
  }

  if (hovered && io.MouseWheel != 0) {
    workspace.fly_speed = std::clamp(workspace.fly_speed * std::pow(1.25, io.MouseWheel), 1e-3, 1e3);
    workspace.status = fmt::format("Flying speed: {:.2f}×", workspace.fly_speed);
  }
  workspace.follows_mouse = hovered && (workspace.follows_mouse || mouse.stirred);
  if (!ImGui::IsMouseDown(0) || (workspace.drag && workspace.document.selected() != workspace.drag->object))
    workspace.drag.reset();
  if (!hovered || !mouse.position) return std::nullopt;

  const glm::dvec2 cursor = layout.cursor_at(*mouse.position);
  if (const auto ray = pick_ray(live, cursor)) {
    if (ImGui::IsMouseClicked(0)) begin_drag(workspace, live, *ray, objects);
    if (workspace.drag) continue_drag(workspace, *workspace.drag, live, *ray);
  }
  return workspace.follows_mouse ? std::optional(cursor) : std::nullopt;
}

void fly(Workspace& workspace, glm::dvec3 way, double seconds) {
  if (way == glm::dvec3(0)) return;
  Pose& pose = workspace.scene().pose;
  const Basis basis = basis_of(pose, workspace.scene().convention);
  const glm::dvec3 heading =
      way.x * basis.right + way.y * glm::normalize(usable_up(pose)) + way.z * basis.forward;

  // By the size of what is shown, so that a scene in millimetres flies like one in metres.
  const double speed = 0.2 * workspace.framing.value_or(Framing()).depth * workspace.fly_speed;
  const glm::dvec3 step = heading / glm::length(way) * std::abs(speed) * seconds;
  if (glm::length(pose.position + step) > 1e11) return;
  pose.position += step;
  pose.target += step;
}

}  // namespace pickray
