// The Camera panel: fields for the projection, the pose and the window.
#include <fmt/format.h>

#include <algorithm>

#include "scene/camera_json.hpp"
#include "ui/explore/panels/panels.hpp"
#include "ui/kit/widgets.hpp"

namespace pickray {
namespace {

void projection_fields(const Frame& frame) {
  Lens lens = frame.scene.lens;
  if (lens.orthographic) {
    field_label("Height", 52);
    drag_numbers("##height", &lens.ortho_height, 1, 0.005 * lens.ortho_height, {1e-3, 1e9});
  } else {
    field_label("Angle", 52);
    drag_numbers("##fov", &lens.fov_degrees, 1, 0.3, {1, 179}, "%.1f°");
    field_label("", 52);
    if (push_button(lens.fov_is_horizontal ? "horizontal, u###axis" : "vertical, v###axis", {-1, 0})) {
      lens = with_fov_axis(lens, !lens.fov_is_horizontal, frame.live.aspect());
      lens.fov_degrees = std::clamp(lens.fov_degrees, 1e-3, 179.9);
    }
    hint(
        "Whether the angle is the vertical or the horizontal field of view. Click to switch. The angle is "
        "converted, so the image does not change.");
  }
  field_label("Near", 52);
  const double nearest = std::min(lens.orthographic ? -1e6 : 1e-3, lens.near_depth);
  drag_numbers("##near", &lens.near_depth, 1, 0.02,
               {nearest, std::max(lens.near_depth, std::min(lens.far_depth - 0.01, 1e6))}, "%.3f");
  field_label("Far", 52);
  if (std::isinf(lens.far_depth)) {
    label("∞");
  } else {
    drag_numbers("##far", &lens.far_depth, 1, 0.005 * (lens.far_depth - lens.near_depth),
                 {lens.near_depth + 0.01, 1e13});
  }
  field_label("Shift", 52);
  drag_numbers("##shift", &lens.shift.x, 2, 0.005, {-2, 2});
  infinite_far_box(frame, "Far ∞");
  ImGui::SameLine();
  check_box("Reversed Z", &lens.reversed_z);
  if (lens != frame.scene.lens) frame.act(set_lens, lens);
}

std::string_view clip_control_note(const Frame& frame) {
  if (frame.scene.convention == Convention::opengl)
    return "Only the Direct3D and Vulkan conventions use glClipControl.";
  if (has_clip_control() && !frame.scene.view.emulate_clip_control)
    return "glClipControl makes the GPU use this clip space.";
  return frame.scene.convention == Convention::vulkan
             ? "Emulated with 2z − w and −y, so reversed Z gains no precision."
             : "Emulated with 2z − w, so reversed Z gains no precision.";
}

void pose_fields(const Frame& frame) {
  Pose pose = frame.scene.pose;
  field_label("Eye", 52);
  drag_numbers("##eye", &pose.position.x, 3, 0.03);
  field_label("Target", 52);
  drag_numbers("##target", &pose.target.x, 3, 0.03);
  field_label("Up", 52);
  drag_numbers("##up", &pose.up.x, 3, 0.01);
  if (pose != frame.scene.pose) frame.act(set_pose, pose);

  ImGui::BeginDisabled(!has_clip_control());
  bool emulated = frame.scene.view.emulate_clip_control || !has_clip_control();
  if (check_box("Without glClipControl", &emulated)) frame.act(emulate_clip_control, emulated);
  ImGui::EndDisabled();
  paragraph(up_is_usable(pose) ? clip_control_note(frame)
                               : "Up is parallel to forward, so another up vector is used.",
            theme().dim);
}

// Scales the viewport with the framebuffer, so that it covers the same fraction of it.
void rescale_viewport(Screen& screen, glm::ivec2 old_framebuffer) {
  const glm::dvec2 ratio = glm::dvec2(screen.framebuffer) / glm::dvec2(old_framebuffer);
  Viewport& v = screen.viewport;
  const auto scaled = [](int value, double by, int least) {
    return static_cast<int>(std::clamp<double>(std::round(value * by), least, largest_screen));
  };
  v = {scaled(v.x, ratio.x, -largest_screen), scaled(v.y, ratio.y, -largest_screen),
       scaled(v.width, ratio.x, 1), scaled(v.height, ratio.y, 1)};
}

void window_fields(const Frame& frame) {
  bool fixed = frame.scene.shows_fixed_window();
  if (check_box("Fixed window", &fixed)) return frame.act(set_fixed_window, fixed, frame.layout.real_screen);
  Screen screen = frame.layout.screen;
  const glm::ivec2 old_framebuffer = screen.framebuffer;
  double pixel_ratio = 1.0 * screen.framebuffer.x / screen.size.x;
  ImGui::BeginDisabled(!fixed);
  constexpr float label_width = 78;
  field_label("Size", label_width);
  bool resized = drag_integers("##size", &screen.size.x, 2, 16, 8192);
  field_label("Pixel ratio", label_width);
  resized |= drag_numbers("##pixel_ratio", &pixel_ratio, 1, 0.01, {0.5, 4});
  hint("The number of framebuffer pixels per window unit. It is above 1 on a HiDPI screen.");
  if (resized)
    screen.framebuffer =
        glm::clamp(glm::round(glm::dvec2(screen.size) * pixel_ratio), 1.0, 1.0 * largest_screen);
  field_label("Pixels", label_width);
  drag_integers("##pixels", &screen.framebuffer.x, 2, 16, largest_screen);
  rescale_viewport(screen, old_framebuffer);
  field_label("Viewport", label_width);
  drag_integers("##corner", &screen.viewport.x, 2, 0,
                std::max({screen.framebuffer.x, screen.framebuffer.y, 2}) - 1);
  hint("The viewport's x and y, in pixels");
  field_label("  its size", label_width);
  drag_integers("##extent", &screen.viewport.width, 2, 1, largest_screen);
  ImGui::EndDisabled();
  if (fixed && screen != frame.layout.screen) frame.act(resize_fixed_window, screen);
}

}  // namespace

void infinite_far_box(const Frame& frame, const char* text) {
  const Lens& lens = frame.scene.lens;
  ImGui::BeginDisabled(lens.orthographic);
  if (bool infinite = std::isinf(lens.far_depth); check_box(text, &infinite))
    frame.act(set_infinite_far, infinite);
  ImGui::EndDisabled();
}

void camera_panel(const Frame& frame) {
  columns({{1, [&] { projection_fields(frame); }},
           {1.15F, [&] { pose_fields(frame); }},
           {1, [&] { window_fields(frame); }}});
}

}  // namespace pickray
