#include "ui/explore/camera_view.hpp"

#include <fmt/format.h>

#include "explain/numbers.hpp"
#include "figures/observer/camera_view.hpp"
#include "ui/kit/paint.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/panes.hpp"

namespace pickray {
namespace {

std::string caption_of(const Frame& frame) {
  const ViewState& view = frame.scene.view;
  if (view.pin && !keys_are_free(frame)) return "Pinned";
  if (view.pin)
    return frame.sees_through_ray_camera() ? "Pinned. Fly around the ray, or press Space to unpin"
                                           : "Pinned. Press Space to unpin";
  if (view.picture == Picture::depth) return "Depth-buffer value: 0 is black and 1 is white";
  if (view.picture == Picture::linear_depth) {
    return fmt::format("View depth: {} is black and {} is white",
                       format_number(frame.setup().lens.near_depth, 1),
                       format_number(frame.shown_depth(), 1));
  }
  if (view.picture == Picture::ids) return "Each object in the colour of its ID";
  if (view.picture == Picture::shaded && frame.workspace.explains_mirror && frame.live.rules().forward_z > 0)
    return "Mirrored: Direct3D programs usually have left-handed axes, with z pointing into the screen. The "
           "same coordinates then give a mirror image. Click to hide this.";
  return view.picture == Picture::position
             ? "World x, y and z as red, green and blue, repeating every 4 units"
             : "";
}

// It applies to the selected model, or to the only one.
void z_up_button(const Frame& frame) {
  const ObjectSet& objects = *frame.scene.objects;
  const auto index = objects.size() == 1 ? std::optional<std::size_t>(0) : frame.selected;
  if (!index || objects[*index].shape != Shape::mesh) return;
  ImGui::SameLine(0, px(8));
  if (toggle_button("Z up", has_up_axis(objects[*index], {0, 0, 1}))) frame.act(toggle_z_up, *index);
  hint("Rotates a model that was made with z pointing up, so that it stands upright.");
}

void camera_bar(const Frame& frame) {
  const Rect& bar = frame.layout.camera_bar;
  begin_pane("##camera bar", bar, Pane::bar);
  ImGui::AlignTextToFramePadding();
  label("Camera", theme().text, fonts().bold);
  z_up_button(frame);
  const bool fixed = frame.scene.shows_fixed_window();
  const glm::ivec2 size = frame.live.screen.size;
  const char* kind = frame.layout.screen == frame.layout.real_screen ? "Real" : "Pinned";
  if (fixed) kind = "Fixed";
  const std::string text =
      bar.size().x < px(380) ? kind : fmt::format("{} window {}×{}", kind, size.x, size.y);
  const bool pinned = frame.scene.view.pin.has_value();
  const char* pin_text = pinned ? "Unpin" : "Pin";
  ImGui::SameLine(bar.size().x - px(12) - ImGui::GetFrameHeight() - button_width(text) -
                  button_width(pin_text));
  if (quiet_button(fmt::format("{}###pin", pin_text).c_str(), pinned)) frame.act(toggle_pin, frame.query());
  hint("Pins the ray with the camera that cast it, so that you can fly around it.");
  ImGui::SameLine(0, px(3));
  if (quiet_button((text + "###window").c_str(), fixed))
    frame.act(set_fixed_window, !fixed, frame.layout.real_screen);
  hint(
      "Switches between the real window's numbers, and those of a fixed window that are the same on every "
      "machine.");
  ImGui::SameLine(0, px(3));
  if (icon_button("Fill the window with this view", Icon::fill,
                  frame.scene.view.filling == Filling::camera)) {
    frame.act(toggle_filling, Filling::camera);
  }
  ImGui::End();
}

}  // namespace

void draw_fixed_window(const Frame& frame) {
  const Rect& window = frame.layout.shown_window;
  const Rect& viewport = frame.layout.shown_viewport;
  for (const Rect& margin :
       {Rect{window.min, {window.max.x, viewport.min.y}}, Rect{{window.min.x, viewport.max.y}, window.max},
        Rect{window.min, {viewport.min.x, window.max.y}}, Rect{{viewport.max.x, window.min.y}, window.max}}) {
    if (!margin.empty()) fill_rect(margin, theme().control);
  }
  if (viewport.size() != window.size()) outline_rect(viewport, theme().of(Space::viewport), px(1.5F));
  outline_rect(window, theme().of(Space::window), px(1));
}

std::optional<ViewDrawing> camera_view(const Frame& frame) {
  const Layout& layout = frame.layout;
  if (layout.camera.empty()) return std::nullopt;
  camera_bar(frame);
  begin_pane("##camera", layout.camera, Pane::clear);
  if (frame.scene.shows_fixed_window()) draw_fixed_window(frame);

  std::optional<ViewDrawing> drawing;
  if (!layout.shown_viewport.empty()) {
    Canvas canvas(layout.shown_viewport);
    if (const std::string caption = caption_of(frame); !caption.empty()) {
      canvas.obstacles.areas.push_back(draw_caption(layout.shown_viewport.min + px(5), caption, theme().text,
                                                    fonts().text, layout.shown_viewport.size().x - px(10)));
    }
    drawing = draw_camera_view(canvas, frame, layout);
    paint(canvas, {.lit_term = frame.lit_term, .over_scene = true});
  }
  if (frame.trace.right) outline_rect(layout.camera.inset(px(1)), theme().wrong, px(3));
  ImGui::End();
  return drawing;
}

}  // namespace pickray
