#include "ui/explore/observer_view.hpp"

#include "figures/observer/observer.hpp"
#include "ui/kit/paint.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/panes.hpp"

namespace pickray {
namespace {

void take_mouse(const Frame& frame, const ObserverDrawing& observer) {
  const ImGuiIO& io = ImGui::GetIO();
  const glm::dvec3 on_image = observer.image_from_window * glm::dvec3(vec(io.MousePos), 1);
  const bool faces_image = ImGui::IsMousePosValid() && on_image.z > 0 && std::isfinite(on_image.z);
  const glm::dvec2 place = faces_image ? glm::dvec2(on_image) / on_image.z : glm::dvec2(-1);
  const glm::dvec2 within = glm::clamp(place, 0.0, 1.0);
  const bool plain_drag = ImGui::IsMouseDown(0) && !io.KeyShift;
  if (ImGui::IsItemHovered() && place == within) ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
  if (ImGui::IsItemActivated()) frame.memory.dragging_image_plane = place == within && plain_drag;
  if (ImGui::IsItemHovered() && io.MouseWheel != 0) frame.act(zoom_observer, std::pow(1.12, io.MouseWheel));
  if (!ImGui::IsItemActive()) return;

  const glm::dvec2 moved(vec(io.MouseDelta));
  if (frame.memory.dragging_image_plane) {
    // A new hit can move the picture, which must not move the cursor again.
    if (faces_image && (ImGui::IsItemActivated() || moved != glm::dvec2(0)))
      frame.act(place_cursor, frame.query(), within);
  } else if (plain_drag) {
    orbit_with_mouse(frame);
  } else {
    frame.act(pan_observer, -(observer.picture_from_drag * moved));
  }
}

}  // namespace

void orbit_with_mouse(const Frame& frame) {
  const glm::dvec2 moved(vec(ImGui::GetIO().MouseDelta));
  frame.act(orbit_observer, 0.35 / px(1) * glm::dvec2(-moved.x, moved.y));
}

ViewDrawing observer_view(const Frame& frame) {
  const Rect& rect = frame.layout.observer;
  Canvas canvas(rect);
  ObserverDrawing observer = draw_observer(canvas, frame, frame.layout.window.viewport_of(rect));
  begin_pane("##observer", rect, Pane::clear);
  paint(canvas, {.lit_term = frame.lit_term, .over_scene = true});
  if (frame.trace.right) outline_rect(rect.inset(px(1)), theme().wrong, px(3));
  constexpr ImGuiButtonFlags buttons = ImGuiButtonFlags_MouseButtonLeft | ImGuiButtonFlags_MouseButtonRight |
                                       ImGuiButtonFlags_MouseButtonMiddle;
  if (!handle_widget(frame, canvas, buttons)) take_mouse(frame, observer);
  ImGui::End();
  observer_bars(frame, canvas.title);
  return std::move(observer.drawing);
}

}  // namespace pickray
