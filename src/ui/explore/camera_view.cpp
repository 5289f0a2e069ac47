#include "ui/explore/camera_view.hpp"

#include <fmt/format.h>

#include "explain/mistake_effects.hpp"
#include "explain/numbers.hpp"
#include "figures/figures.hpp"
#include "ui/kit/paint.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/panes.hpp"

namespace pickray {
namespace {

Look look_through(const Frame& frame, const CameraSetup& setup, glm::ivec2 size) {
  const ViewState& view = frame.scene.view;
  Look look{camera_shot(setup, frame.query().objects, size, view.emulate_clip_control), highlights_of(frame)};
  look.shot.background = glm::vec3(glm::mix(theme().sky, theme().chosen, 0.55F));
  look.dressing.picture = view.picture;
  look.dressing.linear_depths = {setup.lens.near_depth, frame.shown_depth()};
  look.dressing.forward = basis_of(setup.pose, setup.convention).forward;
  if (view.decal && !frame.trace.pick.hits.empty())
    look.dressing.decal = {frame.trace.pick.hits.front().point.vec(), view.decal_radius};
  return look;
}

// A fixed window's viewport may reach beyond that window. Only the part inside is drawn.
void crop_to_window(Shot& shot, const Frame& frame) {
  const glm::dvec2 low = glm::max(fraction_from_cursor(frame.live, {0, 0}), 0.0);
  const glm::dvec2 high = glm::min(fraction_from_cursor(frame.live, glm::dvec2(frame.live.screen.size)), 1.0);
  shot.narrow_to({low.x, 1 - high.y}, {high.x, 1 - low.y});
}

void draw_error_arrows(const Frame& frame) {
  for (const ErrorArrow& arrow : error_arrows(frame.query())) {
    const glm::vec2 from = frame.layout.place_of(arrow.cursor);
    if (!arrow.lands) {
      draw_text(from, "✗", theme().wrong, fonts().text, {0.5F, 0.5F});
      continue;
    }
    draw_dot(from, pen(2), theme().text);
    const glm::vec2 way = frame.layout.place_of(*arrow.lands) - from;
    const glm::vec2 to =
        from + way * std::min(1.0F, 2 * frame.layout.camera.size().x / std::max(glm::length(way), 1.0F));
    draw_arrow(from, to, faded(marks().sky, 0.5), pen(2.3F));
    draw_arrow(from, to, marks().wrong, pen(1.3F));
  }
}

void draw_cursor(Sketch& sketch, const Frame& frame) {
  const glm::vec2 at = frame.layout.place_of(frame.query().cursor);
  for (const glm::vec2 way : {glm::vec2(1, 0), {-1, 0}, {0, 1}, {0, -1}}) {
    draw_line(at + pen(7) * way, at + pen(15) * way, theme().sky, pen(4));
    draw_line(at + pen(8) * way, at + pen(14) * way, theme().text, pen(2));
  }
  sketch.keep_clear({at - pen(9), at + pen(9)});
}

std::string caption_of(const Frame& frame) {
  const ViewState& view = frame.scene.view;
  if (view.pin && !keys_are_free(frame)) return "Pinned";
  if (view.pin)
    return frame.sees_through_ray_camera() ? "Pinned. Fly round the ray; Space lets go"
                                           : "Pinned. Space lets go";
  if (view.picture == Picture::depth) return "Stored depth: 0 is black and 1 is white";
  if (view.picture == Picture::linear_depth) {
    return fmt::format("View depth: {} is black and {} is white",
                       format_number(frame.setup().lens.near_depth, 1),
                       format_number(frame.shown_depth(), 1));
  }
  return view.picture == Picture::position ? "x, y, z as red, green, blue, repeating every 4 units" : "";
}

// What is in the fixed window but not in its viewport.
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

void camera_bar(const Frame& frame) {
  const Rect& bar = frame.layout.camera_bar;
  begin_pane("##camera bar", bar, Pane::bar);
  ImGui::AlignTextToFramePadding();
  label("Camera", theme().text, fonts().bold);
  const bool fixed = frame.scene.shows_fixed_window();
  const glm::ivec2 size = frame.live.screen.size;
  const char* kind = fixed ? "Fixed" : frame.layout.screen == frame.layout.real_screen ? "Real" : "Pinned";
  const std::string text =
      bar.size().x < px(290) ? kind : fmt::format("{} window {}×{}", kind, size.x, size.y);
  ImGui::SameLine(bar.size().x - px(9) - ImGui::GetFrameHeight() - button_width(text));
  if (toggle_button((text + "###window").c_str(), fixed))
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

void draw_over_scene(Sketch& sketch, const Frame& frame) {
  const bool outside = !frame.sees_through_ray_camera();
  if (outside) {
    Rig rig = rig_of(frame);
    rig.eye_opacity = 1;
    rig.picture_opacity = 0.45;  // from close by it would hide the scene
    draw_frustum(sketch, frame, rig);
    draw_rays(sketch, frame, rig);
  } else {
    if (frame.trace.right && frame.scene.view.error_arrows) draw_error_arrows(frame);
    draw_cursor(sketch, frame);
  }
  draw_workings(sketch, frame, outside);
  const Frustum<double> live = frustum_of(frame.live);
  const auto marker_size = [&](Spot spot) {
    return 0.11 * (live.window.t - live.window.b) * (live.orthographic ? 1 : std::abs(spot.z));
  };
  draw_hits(sketch, frame, marker_size, outside);
  draw_hovered_step(sketch, frame, rig_of(frame));
}

}  // namespace

std::optional<ViewDrawing> camera_view(const Frame& frame) {
  const Layout& layout = frame.layout;
  if (layout.camera.empty()) return std::nullopt;
  camera_bar(frame);
  begin_pane("##camera", layout.camera, Pane::clear);
  if (frame.scene.shows_fixed_window()) draw_fixed_window(frame);

  std::optional<ViewDrawing> drawing;
  if (!layout.shown_viewport.empty()) {
    const Viewport viewport = layout.window.viewport_of(layout.shown_viewport);
    drawing = {look_through(frame, frame.live, {viewport.width, viewport.height}), viewport, Overlay()};
    crop_to_window(drawing->look.shot, frame);
    Sketch sketch(*drawing, layout.shown_viewport);
    draw_over_scene(sketch, frame);
    paint_marks(sketch);
    if (const std::string caption = caption_of(frame); !caption.empty()) {
      sketch.keep_clear(draw_caption(layout.camera.min + px(5), caption, theme().text, fonts().text,
                                     layout.camera.size().x - px(10)));
    }
    paint_labels(sketch);
  }
  if (frame.trace.right) outline_rect(layout.camera.inset(px(1)), theme().wrong, px(3));
  ImGui::End();
  return drawing;
}

Look ray_camera_look(const Frame& frame) {
  const double aspect = frame.setup().aspect();
  const glm::dvec2 size = 640.0 * glm::min(glm::dvec2(aspect, 1 / aspect), 1.0);
  return look_through(frame, frame.setup(), glm::max(glm::ivec2(size), 1));
}

}  // namespace pickray
