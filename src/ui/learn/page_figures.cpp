// Draws a lesson page's figures, and the transition to them from the previous page.
#include "figures/kit/blend.hpp"
#include "ui/explore/camera_view.hpp"
#include "ui/explore/observer_view.hpp"
#include "ui/kit/paint.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/panes.hpp"

namespace pickray {
namespace {

using Kind = PageFigure::Kind;

// Two 3D views cannot be blended, so the old one fades out to the background, and then the new one fades in.
// Returns the opacity of the background that covers the view.
float fade_through_background(const DrawnFigure& before, DrawnFigure& now, float progress) {
  const bool is_first_half = progress < 0.5F;
  if (before.view && is_first_half) now.view = before.view;
  if (!now.view) return 0;
  if (is_first_half && !before.view) return 1;  // there is no old view to fade out
  return 1 - std::abs(2 * progress - 1);
}

DrawnFigure show_page_figure(const Frame& frame, const PageFigure& figure, std::size_t index, float progress,
                             const DrawnFigure* last) {
  const Rect& rect = frame.layout.figures.at(index);
  const std::vector<DrawnFigure>& earlier = frame.memory.page_figures.before;
  const DrawnFigure blank{Kind::flat, Canvas(rect)};
  const DrawnFigure& before = index < earlier.size() ? earlier[index] : blank;
  const bool moves_camera = figure.kind == Kind::observer && before.kind == Kind::observer && before.view;
  const ViewTransition camera_move =
      moves_camera ? ViewTransition{before.view->scene_view.shot.clip_from_picture, progress}
                   : ViewTransition();
  DrawnFigure now =
      draw_page_figure(figure, frame, frame.layout, rect,
                       charts_to_keep(frame.memory.handle_drag.charts(rect), figure, last), camera_move);
  const bool over_scene = now.view.has_value();

  const bool is_camera = figure.kind == Kind::camera;
  if (is_camera) {
    begin_pane("##camera", frame.layout.camera, Pane::clear);
    if (frame.asked.empty() && handle_stop(frame, cursor_handle(frame, frame.layout)))
      frame.act(click_at_cursor);
  } else {
    begin_pane(index == 0 ? "##first figure" : "##second figure", rect, Pane::clear);
    const bool drags_handle = handle_widget(frame, now.canvas);
    put_handle_on_click(frame, now.canvas);
    if (!drags_handle && figure.kind == Kind::observer && ImGui::IsItemActive()) orbit_with_mouse(frame);
  }

  ImGui::PushClipRect(im(rect.min), im(rect.max), false);
  if (is_camera && frame.scene.shows_fixed_window()) draw_fixed_window(frame);
  if (progress < 1 && !moves_camera) {
    fill_rect(rect, faded(theme().sky, fade_through_background(before, now, progress)));
    now.canvas = blend(before.canvas, now.canvas, progress);
    now.canvas.rect = rect;
  }
  paint(now.canvas,
        {.lit_term = frame.lit_term, .over_scene = over_scene, .live_texture = frame.live_texture});
  paint(now.canvas.title.within(rect.size().x - px(28)), rect.min + px(1) * glm::vec2(14, 23));
  ImGui::PopClipRect();
  ImGui::End();
  return now;
}

}  // namespace

void page_figures(const Frame& frame, const Page& page, FrameDrawing& drawing) {
  const Workspace& workspace = frame.workspace;
  FigureHistory& memory = frame.memory.page_figures;
  const std::vector<DrawnFigure> last = std::exchange(memory.shown, {});
  const bool new_scene = std::exchange(memory.scenes_shown, workspace.scenes_shown) != workspace.scenes_shown;
  const glm::vec3 size{frame.layout.figures[0].size(), px(1)};
  const bool new_size = std::exchange(memory.size, size) != size;
  if (new_scene) memory.before = last;
  const auto progress = static_cast<float>(workspace.lesson ? workspace.lesson->transition.eased() : 1);
  const Magnified magnified(magnification_of(page, frame.layout.figures[0]));
  for (std::size_t i = 0; i < page.figures.size(); ++i) {
    const DrawnFigure* previous = new_scene || new_size || i >= last.size() ? nullptr : &last[i];
    const DrawnFigure& drawn =
        memory.shown.emplace_back(show_page_figure(frame, page.figures[i], i, progress, previous));
    if (!drawn.view) continue;
    if (drawn.kind == Kind::camera) {
      drawing.camera = drawn.view;
    } else {
      drawing.observer = drawn.view;
    }
  }
  if (!page.timeline) return;
  const Canvas& timeline =
      memory.shown.emplace_back(DrawnFigure{Kind::flat, timeline_figure(frame, frame.layout.timeline)})
          .canvas;
  begin_pane("##page timeline", timeline.rect, Pane::clear);
  paint(timeline, {});
  handle_widget(frame, timeline);
  put_handle_on_click(frame, timeline);
  ImGui::End();
}

}  // namespace pickray
