#include "ui/interface.hpp"

#include <array>

#include "ui/panes.hpp"
#include "ui/views/camera_view.hpp"
#include "ui/views/observer_view.hpp"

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

}  // namespace

FrameDrawing draw_interface(Workspace& workspace, FileFlow& files, const Layout& layout, const Trace& trace,
                            DepthProbe& probe) {
  const Bounds& bounds = trace.query.objects->bounds();
  workspace.framing = workspace.framing ? followed(*workspace.framing, trace.query.setup, bounds)
                                        : framing_for(trace.query.setup, bounds);

  const Scene scene = workspace.scene();
  const std::vector<Step> steps = steps_of(trace);
  const Frame frame{.workspace = workspace,
                    .scene = scene,
                    .framing = *workspace.framing,
                    .layout = layout,
                    .trace = trace,
                    .steps = steps,
                    .live = scene.setup(layout.screen),
                    .probe = probe,
                    .read_pixel = probe.reader(trace.query, scene.view.emulate_clip_control),
                    .hidden_from = first_secret_step(workspace, steps)};

  FrameDrawing drawing{theme().backdrop, camera_view(frame), {}, {}};
  if (!layout.observer.empty()) drawing.observer = observer_view(frame);
  if (!drawing.camera || !frame.sees_through_ray_camera()) drawing.image_plane = ray_camera_look(frame);
  if (!layout.observer.empty()) observer_bars(frame);
  lesson_card(frame);
  steps_panel(frame);
  bottom_panel(frame, files);
  top_bar(frame, files);
  status_bar(frame);
  drag_dividers(workspace, layout);
  help_dialog(workspace);
  files.draw_dialogs();
  if (workspace.presenting) draw_large_pointer();
  return drawing;
}

}  // namespace pickray
