#include "ui/explore/observer_view.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "figures/figures.hpp"
#include "figures/observer_lens.hpp"
#include "ui/kit/paint.hpp"
#include "ui/kit/widgets.hpp"

namespace pickray {
namespace {

std::optional<std::size_t> object_in_focus(const Frame& frame) {
  if (frame.selected) return frame.selected;
  const std::vector<Hit>& hits = frame.trace.pick.hits;
  return hits.empty() ? std::nullopt : std::optional(hits.front().object);
}

std::string caption_of(const Frame& frame, const MorphFrame& morph, std::optional<std::size_t> object) {
  if (!morph.stage.empty()) return morph.stage;
  const CameraSetup& setup = frame.setup();
  const char* hand = morph.from.axis_signs.y * morph.from.axis_signs.z > 0 ? "right-handed" : "left-handed";
  switch (frame.scene.view.space) {
    case Space::world:
      return fmt::format("World space, {}", hand);
    case Space::view:
      return fmt::format("View space: the eye is at 0 and looks along {}z",
                         setup.rules().forward_z < 0 ? "−" : "+");
    case Space::clip:
      return setup.lens.orthographic ? "Clip space as x, y, z. Left out: w, which is always 1"
                                     : "Clip space as x, y, w. Left out: z, which follows from w";
    case Space::ndc:
      return fmt::format("NDC, {}. The dots are equally far apart in the world", hand);
    case Space::window:
      return "Window space: the whole ray is behind one pixel";
    default:
      return object ? fmt::format("Object space of {:.24}, where its test is done",
                                  frame.objects()[*object].name)
                    : "Point at an object, or select one, to see its own space";
  }
}

Shot observer_shot(const Frame& frame, const MorphFrame& morph, const ObserverLens& lens,
                   const Viewport& viewport, std::optional<std::size_t> only) {
  const CameraSetup& setup = frame.setup();
  Shot shot{.objects = frame.query().objects,
            .size = {viewport.width, viewport.height},
            .picture_from_world = morph.picture_from_world,
            .clip_from_picture = lens.clip_from_picture,
            .origin = only ? frame.objects()[*only].placement.position : setup.pose.position,
            .background = glm::vec3(theme().sky),
            .only = only};
  if (only) return shot;
  const Frustum<double> frustum = frustum_of(setup);
  glm::dmat4 rows = glm::transpose(frustum.clip_from_view.matrix);
  rows[2] = {0, 0, frustum.rules.forward_z, 0};
  shot.trim = {glm::transpose(rows) * frustum.view_from_world.matrix, setup.lens.near_depth,
               rig_of(frame, morph.divided).far_depth, morph.cut};
  return shot;
}

// Where the mouse is on the image plane, from (0, 0) at its bottom left to (1, 1).
std::optional<glm::dvec2> place_under_mouse(const Shot& shot, const std::array<Spot, 4>& corners,
                                            const Rect& rect) {
  const auto flat = [&](Spot spot) {
    const glm::dvec4 clip = shot.clip_from_picture * spot;
    return glm::dvec3(clip.x, -clip.y, clip.w);
  };
  const glm::dmat3 screen_from_plane(flat(corners[1] - corners[0]), flat(corners[2] - corners[0]),
                                     flat(corners[0]));
  const glm::dvec2 mouse(2.0F * (vec(ImGui::GetMousePos()) - rect.centre()) / rect.size());
  const glm::dvec3 place = glm::inverse(screen_from_plane) * glm::dvec3(mouse, 1);
  return ImGui::IsMousePosValid() && place.z > 0 && std::isfinite(place.z)
             ? std::optional(glm::dvec2(place) / place.z)
             : std::nullopt;
}

void take_mouse(const Frame& frame, const ObserverLens& lens, std::optional<glm::dvec2> place) {
  const ImGuiIO& io = ImGui::GetIO();
  const glm::dvec2 within = glm::clamp(place.value_or(glm::dvec2(0)), 0.0, 1.0);
  const bool plain_drag = ImGui::IsMouseDown(0) && !io.KeyShift;
  if (ImGui::IsItemHovered() && place == within) ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
  if (ImGui::IsItemActivated()) frame.memory.dragging_image_plane = place == within && plain_drag;
  if (ImGui::IsItemHovered() && io.MouseWheel != 0) frame.act(zoom_observer, std::pow(1.12, io.MouseWheel));
  if (!ImGui::IsItemActive()) return;

  const glm::dvec2 moved(vec(io.MouseDelta));
  if (frame.memory.dragging_image_plane) {
    if (place) frame.act(place_cursor, frame.query(), {within.x, 1 - within.y});
  } else if (plain_drag) {
    frame.act(orbit_observer, 0.35 / px(1) * glm::dvec2(-moved.x, moved.y));
  } else {
    frame.act(pan_observer, -(lens.picture_from_drag * moved));
  }
}

}  // namespace

ViewDrawing observer_view(const Frame& frame) {
  const ViewState& view = frame.scene.view;
  const Rect& rect = frame.layout.observer;
  const auto object = view.space == Space::object ? object_in_focus(frame) : std::nullopt;
  const Bounds bounds = object ? frame.objects()[*object].surface->bounds() : Bounds();
  MorphFrame morph = morph_frame(view.timeline(), frame.setup(), frame.framing);
  if (object) {
    const SpacePicture own = object_picture(frame.objects().placed(*object).object_from_world.matrix, bounds,
                                            frame.setup().convention);
    morph = {own, own, own.picture_from_world()};
  }
  const Viewport viewport = frame.layout.window.viewport_of(rect);
  const ObserverLens lens = observer_lens(frame, morph, glm::dvec2(rect.size()));
  ViewDrawing drawing{
      {observer_shot(frame, morph, lens, viewport, object), highlights_of(frame)}, viewport, Overlay()};
  drawing.look.dressing.outline_pixels *= 0.75;

  begin_pane("##observer", rect, Pane::clear);
  ImGui::InvisibleButton("view", im(rect.size()),
                         ImGuiButtonFlags_MouseButtonLeft | ImGuiButtonFlags_MouseButtonRight |
                             ImGuiButtonFlags_MouseButtonMiddle);
  Sketch sketch(drawing, rect);
  const Rig rig = rig_of(frame, morph.divided);
  draw_frustum(sketch, frame, rig);
  draw_axes(sketch, frame, morph, bounds);
  if (view.ray_fan) draw_ray_fan(sketch, frame, rig);
  draw_rays(sketch, frame, rig);
  draw_workings(sketch, frame, true);
  draw_hits(
      sketch, frame, [&](Spot) { return object ? 0.25 : 0.11; }, true);
  draw_hovered_step(sketch, frame, rig);
  paint_marks(sketch);
  const Color ink = morph.stage.empty() ? theme().of(view.space) : theme().text;
  sketch.keep_clear(draw_caption(rect.min + px(5), caption_of(frame, morph, object), ink, fonts().text,
                                 rect.size().x - px(10)));
  paint_labels(sketch);
  if (frame.trace.right) outline_rect(rect.inset(px(1)), theme().wrong, px(3));
  take_mouse(frame, lens, place_under_mouse(drawing.look.shot, rig.image_corners(sketch), rect));
  ImGui::End();
  return drawing;
}

}  // namespace pickray
