// A page's figures, and the move to them from the page before.
#include "figures/kit/blend.hpp"
#include "ui/explore/camera_view.hpp"
#include "ui/explore/observer_view.hpp"
#include "ui/kit/paint.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/panes.hpp"

namespace pickray {
namespace {

using Kind = PageFigure::Kind;

// One 3D view cannot turn into another, so the old one fades to the ground and the new one out of it.
// Returns how much of the view is covered.
float dip(const DrawnFigure& before, DrawnFigure& now, float share) {
  if (before.view && share < 0.5F) now.view = before.view;
  return now.view ? 1 - std::abs(2 * share - 1) * (share < 0.5F && !before.view ? 0.0F : 1.0F) : 0;
}

// A figure that refitted itself after each drag would hide what the drag had changed.
std::vector<Chart> charts_to_keep(const Frame& frame, const PageFigure& figure, const Rect& rect,
                                  const DrawnFigure* last) {
  std::vector<Chart> held = frame.memory.grip.charts(rect);
  if (!held.empty() || last == nullptr || figure.inset) return held;
  const auto in_reach = [&](const Handle& handle) { return last->canvas.rect.contains(handle.at); };
  return std::ranges::all_of(last->canvas.handles, in_reach) ? last->canvas.charts : held;
}

DrawnFigure show_staged(const Frame& frame, const PageFigure& figure, std::size_t index, float share,
                        const DrawnFigure* last) {
  const Rect& rect = frame.layout.figures.at(index);
  const std::vector<DrawnFigure>& earlier = frame.memory.stage.before;
  const DrawnFigure blank{Kind::flat, Canvas(rect)};
  const DrawnFigure& before = index < earlier.size() ? earlier[index] : blank;
  const bool glides = figure.kind == Kind::observer && before.kind == Kind::observer && before.view;
  const ViewTransition glide =
      glides ? ViewTransition{before.view->look.shot.clip_from_picture, share} : ViewTransition();
  DrawnFigure now =
      draw_page_figure(figure, frame, frame.layout, rect, charts_to_keep(frame, figure, rect, last), glide);
  const bool over_scene = now.view.has_value();

  const bool is_camera = figure.kind == Kind::camera;
  begin_pane(is_camera    ? "##camera"
             : index == 0 ? "##first figure"
                          : "##second figure",
             is_camera ? frame.layout.camera : rect, Pane::clear);
  if (!is_camera && !handle_widget(frame, now.canvas) && figure.kind == Kind::observer &&
      ImGui::IsItemActive())
    orbit_with_mouse(frame);
  ImGui::PushClipRect(im(rect.min), im(rect.max), false);
  if (is_camera && frame.scene.shows_fixed_window()) draw_fixed_window(frame);
  if (share < 1 && !glides) {
    fill_rect(rect, faded(theme().sky, dip(before, now, share)));
    now.canvas = blend(before.canvas, now.canvas, share);
    now.canvas.rect = rect;
  }
  paint(now.canvas,
        {.lit_term = frame.lit_term, .over_scene = over_scene, .live_picture = frame.live_picture});
  paint(now.canvas.title.within(rect.size().x - px(28)), rect.min + px(1) * glm::vec2(14, 23));
  if (figure.kind == Kind::code) code_listing(frame, rect);
  ImGui::PopClipRect();
  ImGui::End();
  return now;
}

}  // namespace

void page_stage(const Frame& frame, const Page& page, FrameDrawing& drawing) {
  const Workspace& workspace = frame.workspace;
  StageMemory& memory = frame.memory.stage;
  const std::vector<DrawnFigure> last = std::exchange(memory.shown, {});
  const bool new_scene = std::exchange(memory.scenes_shown, workspace.scenes_shown) != workspace.scenes_shown;
  const glm::vec3 size{frame.layout.figures[0].size(), px(1)};
  const bool new_size = std::exchange(memory.size, size) != size;
  if (new_scene) memory.before = last;
  const auto share = static_cast<float>(workspace.lesson ? workspace.lesson->arrival.eased() : 1);
  const Magnified magnified(
      page.figures.size() == 1 && frame.layout.figures[0].size().x > px(480) ? page_magnification : 1);
  for (std::size_t i = 0; i < page.figures.size(); ++i) {
    const DrawnFigure& staged = memory.shown.emplace_back(show_staged(
        frame, page.figures[i], i, share, new_scene || new_size || i >= last.size() ? nullptr : &last[i]));
    if (staged.view) (staged.kind == Kind::camera ? drawing.camera : drawing.observer) = staged.view;
  }
  if (!page.timeline) return;
  const Canvas& timeline =
      memory.shown.emplace_back(DrawnFigure{Kind::flat, timeline_figure(frame, frame.layout.timeline)})
          .canvas;
  begin_pane("##page timeline", timeline.rect, Pane::clear);
  paint(timeline, {});
  handle_widget(frame, timeline);
  ImGui::End();
}

}  // namespace pickray
