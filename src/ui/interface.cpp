#include "ui/interface.hpp"

#include <array>

#include "figures/observer/camera_view.hpp"
#include "ui/explore/camera_view.hpp"
#include "ui/explore/observer_view.hpp"
#include "ui/fix/fix_screen.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/panes.hpp"

namespace pickray {
namespace {

// The system's pointer is too small to follow from the back of a room.
void draw_large_pointer() {
  if (!ImGui::IsMousePosValid()) return;
  const glm::vec2 tip = vec(ImGui::GetMousePos());
  const std::array outline{im(tip), im(tip + px(1) * glm::vec2(19, 18)),
                           im(tip + px(1) * glm::vec2(7, 18.5F)), im(tip + px(1) * glm::vec2(0, 27))};
  ImDrawList& canvas = *ImGui::GetForegroundDrawList();
  canvas.AddConvexPolyFilled(outline.data(), outline.size(), IM_COL32_WHITE);
  canvas.AddPolyline(outline.data(), outline.size(), IM_COL32_BLACK, ImDrawFlags_Closed, px(1.8F));
}

FrameDrawing explore_screen(const Frame& frame) {
  FrameDrawing drawing{glm::vec3(theme().backdrop), camera_view(frame), {}, {}};
  if (!frame.layout.observer.empty()) drawing.observer = observer_view(frame);
  introduction(frame);
  steps_panel(frame);
  side_panel(frame);
  status_bar(frame);
  dividers(frame);
  frame.memory.page_figures.shown.clear();
  return drawing;
}

FrameDrawing contents_screen(const Frame& frame) {
  contents_page(frame);
  return {glm::vec3(theme().sky), {}, {}, {}};
}

FrameDrawing lesson_screen(const Frame& frame, const LessonRun& run) {
  FrameDrawing drawing{glm::vec3(theme().sky), {}, {}, {}};
  if (run.page().shows_explore()) {
    drawing = explore_screen(frame);
  } else if (frame.layout.figures[0].empty() ||
             run.page().figures.front().kind == PageFigure::Kind::listing) {
    page_listing(frame, run.page());
    frame.memory.page_figures.shown.clear();
  } else {
    page_figures(frame, run.page(), drawing);
  }
  page_column(frame, run);
  return drawing;
}

FrameDrawing fix_screen(const Frame& frame) {
  report_column(frame);
  diagnosis_view(frame);
  return {glm::vec3(theme().backdrop), {}, {}, {}};
}

FrameDrawing open_screen(const Frame& frame) {
  switch (frame.workspace.screen) {
    case OpenScreen::contents:
      return contents_screen(frame);
    case OpenScreen::lesson_page:
      return lesson_screen(frame, frame.workspace.lesson.value());
    case OpenScreen::fix:
      return fix_screen(frame);
    case OpenScreen::explore:
      break;
  }
  return explore_screen(frame);
}

}  // namespace

Pointer camera_pointer(const Layout& layout, const Mouse& mouse) {
  const ImGuiIO& io = ImGui::GetIO();
  const float drag_threshold = px(4);  // a hand moves the mouse a little even in a click
  Pointer pointer{.mouse = mouse,
                  .left_pressed = ImGui::IsMouseClicked(0),
                  .right_pressed = ImGui::IsMouseClicked(1),
                  .left_down = ImGui::IsMouseDown(0),
                  .right_down = ImGui::IsMouseDown(1),
                  .dragged = ImGui::IsMouseDragging(0, drag_threshold),
                  .wheel = io.MouseWheel,
                  .shift = io.KeyShift,
                  .alt = io.KeyAlt};
  if (layout.camera.empty()) return pointer;
  begin_pane("##camera", layout.camera, Pane::clear);
  ImGui::InvisibleButton("view", im(layout.camera.size()),
                         ImGuiButtonFlags_MouseButtonLeft | ImGuiButtonFlags_MouseButtonRight);
  pointer.over_view = ImGui::IsItemHovered();
  ImGui::End();
  return pointer;
}

FrameDrawing draw_interface(const Frame& frame) {
  const Layout& layout = frame.layout;
  frame.act(hover_step, std::nullopt);
  frame.act(highlight_term, "");
  if (!ImGui::IsMouseDown(0)) frame.memory.handle_drag.release();

  if (!layout.top.empty()) top_bar(frame);  // first, so that Tab reaches it first
  FrameDrawing drawing = open_screen(frame);
  if (!frame.workspace.fixing() && !camera_view_shows_ray_camera(frame, layout))
    drawing.image_plane = ray_camera_view(frame);
  frame.memory.scroll_steps = frame.workspace.scroll_steps;
  help_dialog(frame);
  file_dialogs(frame);
  finish_focus_frame();
  if (frame.workspace.presenting) draw_large_pointer();
  return drawing;
}

}  // namespace pickray
