#include "workspace/actions/camera.hpp"

#include <algorithm>

namespace pickray {
namespace {

// Keeps the camera where doubles still have enough digits for its small movements.
constexpr double farthest_from_origin = 1e11;

// Both setups have the same projection, so the same point on the image plane gives the same ray.
glm::dvec2 cursor_of_same_ray(const CameraSetup& from, glm::dvec2 cursor, const CameraSetup& to) {
  const auto [l, r, b, t] = frustum_of(from).window;
  const glm::dvec2 place = glm::mix(glm::dvec2(l, t), glm::dvec2(r, b), fraction_from_cursor(from, cursor));
  const ImageWindow<double> next = frustum_of(to).window;
  const glm::dvec2 fraction =
      (place - glm::dvec2(next.l, next.t)) / glm::dvec2(next.r - next.l, next.b - next.t);
  return glm::clamp(cursor_from_fraction(to, fraction), -1e9, 1e9);
}

}  // namespace

void set_convention(Workspace& workspace, Convention convention) {
  if (rules_of(convention).forward_z != rules_of(workspace.scene().convention).forward_z)
    workspace.explains_mirror = rules_of(convention).forward_z > 0;
  workspace.scene().change_convention(convention);
}

void set_pose(Workspace& workspace, const Pose& pose) {
  if (glm::distance(pose.position, pose.target) > 1e-6) workspace.scene().pose = pose;
}

void reset_camera(Workspace& workspace) {
  workspace.scene().pose = workspace.document.home;
}

void fly(Workspace& workspace, glm::dvec3 direction, double seconds) {
  if (direction == glm::dvec3(0)) return;
  Pose& pose = workspace.scene().pose;
  const Basis basis = basis_of(pose, workspace.scene().convention);
  const glm::dvec3 heading =
      direction.x * basis.right + direction.y * glm::normalize(usable_up(pose)) + direction.z * basis.forward;

  // The speed is a fraction of the visible depth, so that a scene in millimetres feels like one in metres.
  constexpr double depths_per_second = 0.2;
  const double speed = depths_per_second * workspace.framing.value_or(Framing()).depth * workspace.fly_speed;
  const glm::dvec3 step = heading / glm::length(direction) * std::abs(speed) * seconds;
  if (glm::length(pose.position + step) > farthest_from_origin) return;
  pose.position += step;
  pose.target += step;
}

void look_around(Workspace& workspace, glm::dvec2 movement) {
  constexpr double radians_per_unit = 0.0032;  // a drag of about 500 units turns the camera by 90°
  constexpr double steepest = 1.55;            // just under 90°, where forward would be parallel to up
  Pose& pose = workspace.scene().pose;
  pose.up = usable_up(pose);
  const Basis basis = basis_of(pose, workspace.scene().convention);
  const glm::dvec3 up = glm::normalize(pose.up);
  const double sine = std::clamp(glm::dot(basis.forward, up), -1.0, 1.0);
  const double pitch = std::clamp(std::asin(sine) - radians_per_unit * movement.y, -steepest, steepest);
  const double yaw = radians_per_unit * movement.x;
  const glm::dvec3 level =
      std::cos(yaw) * glm::normalize(basis.forward - sine * up) + std::sin(yaw) * basis.right;
  pose.target = pose.position +
                glm::distance(pose.position, pose.target) * (std::cos(pitch) * level + std::sin(pitch) * up);
}

void move_eye(Workspace& workspace, glm::dvec3 by) {
  Scene& scene = workspace.scene();
  if (!(glm::length(scene.pose.position + by) < farthest_from_origin)) return;
  const auto move = [by](Pose& pose) { pose = {pose.position + by, pose.target + by, pose.up}; };
  move(scene.pose);
  if (scene.view.pin) move(scene.view.pin->pose);
}

void aim_at(Workspace& workspace, glm::dvec3 target) {
  Scene& scene = workspace.scene();
  const auto aim = [at = target - scene.view.world_offset](Pose& pose) {
    if (glm::distance(pose.position, at) > 1e-3 && glm::length(at) < farthest_from_origin) pose.target = at;
  };
  aim(scene.pose);
  if (scene.view.pin) aim(scene.view.pin->pose);
}

void set_half_height(Workspace& workspace, double t, double aspect) {
  Lens& lens = workspace.scene().lens;
  if (!std::isfinite(t)) return;
  if (lens.orthographic) {
    lens.ortho_height = std::clamp(2 * t, 1e-3, 1e9);
  } else {
    constexpr Interval usable_fov_degrees{2,
                                          170};  // beyond these, the frustum is too thin or too flat to drag
    const double tangent = lens.fov_is_horizontal ? t * aspect : t;
    lens.fov_degrees =
        std::clamp(2 * glm::degrees(std::atan(tangent)), usable_fov_degrees.min, usable_fov_degrees.max);
  }
}

void move_near_plane(Workspace& workspace, double depth) {
  Lens& lens = workspace.scene().lens;
  constexpr double most_of_far = 0.9;  // so that the frustum keeps some depth
  if (depth > 0) lens.near_depth = std::min(depth, most_of_far * lens.far_depth);
}

void move_far_plane(Workspace& workspace, double depth) {
  Lens& lens = workspace.scene().lens;
  constexpr double least_depth = 0.1;  // as a fraction of the near distance, or in units if that is under 1
  if (std::isfinite(depth))
    lens.far_depth = std::max(depth, lens.near_depth + least_depth * std::max(lens.near_depth, 1.0));
}

void set_lens(Workspace& workspace, const Lens& lens) {
  workspace.scene().lens = lens;
}

void set_orthographic(Workspace& workspace, bool orthographic) {
  Lens& lens = workspace.scene().lens;
  if (orthographic) set_infinite_far(workspace, false);
  lens.orthographic = orthographic;
  if (orthographic || lens.near_depth > 0) return;
  lens.near_depth = Lens().near_depth;
  lens.far_depth = std::max(lens.far_depth, 4 * lens.near_depth);
}

void set_infinite_far(Workspace& workspace, bool infinite) {
  Lens& lens = workspace.scene().lens;
  if (infinite == std::isinf(lens.far_depth)) return;
  constexpr double finite_frustum_depth = 15;  // suits the size of the built-in scenes
  lens.far_depth =
      infinite ? HUGE_VAL : std::max(lens.near_depth + finite_frustum_depth, 2 * lens.near_depth);
}

void set_fixed_window(Workspace& workspace, bool fixed, const Screen& real) {
  Scene& scene = workspace.scene();
  const Screen before = scene.screen_in_use(real);
  if (!scene.window) scene.window = Screen{{800, 600}, {800, 600}, {0, 0, 800, 600}};
  scene.view.fixed_window = fixed;
  if (!scene.view.pin) return;
  Pin& pin = *scene.view.pin;
  pin.real_screen = fixed ? std::nullopt : std::optional(real);
  const CameraSetup after = scene.setup(scene.screen_in_use(real));
  pin.cursor = cursor_of_same_ray(scene.setup(before), pin.cursor, after);
  if (inside_viewport(after, pin.cursor)) return;
  scene.view.pin.reset();
  workspace.status = "The pinned ray is outside that window's viewport, so it was unpinned.";
}

void resize_fixed_window(Workspace& workspace, const Screen& screen) {
  Scene& scene = workspace.scene();
  if (auto& pin = scene.view.pin; pin && scene.window && scene.view.fixed_window) {
    pin->cursor = cursor_of_same_ray(scene.setup(*scene.window), pin->cursor, scene.setup(screen));
  }
  scene.window = screen;
}

}  // namespace pickray
