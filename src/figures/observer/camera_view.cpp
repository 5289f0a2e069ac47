#include "figures/observer/camera_view.hpp"

#include "explain/mistake_effects.hpp"
#include "figures/observer/parts.hpp"

namespace pickray {
namespace {

SceneView view_through(const FigureInput& input, const CameraSetup& setup, glm::ivec2 size) {
  const ViewState& view = input.scene.view;
  SceneView scene_view{camera_shot(setup, input.query().objects, size, view.emulate_clip_control),
                       highlights_of(input)};
  scene_view.shot.background = glm::vec3(glm::mix(theme().sky, theme().chosen, 0.55F));
  scene_view.highlights.picture = view.picture;
  scene_view.highlights.linear_depths = {setup.lens.near_depth, input.shown_depth()};
  scene_view.highlights.forward = basis_of(setup.pose, setup.convention).forward;
  if (view.decal && !input.trace.pick.hits.empty())
    scene_view.highlights.decal = {input.trace.pick.hits.front().point.vec(), view.decal_radius};
  return scene_view;
}

// A fixed window's viewport may reach beyond that window. Only the part inside is drawn.
void crop_to_window(Shot& shot, const FigureInput& input) {
  const glm::dvec2 low = glm::max(fraction_from_cursor(input.live, {0, 0}), 0.0);
  const glm::dvec2 high = glm::min(fraction_from_cursor(input.live, glm::dvec2(input.live.screen.size)), 1.0);
  shot.narrow_to({low.x, 1 - high.y}, {high.x, 1 - low.y});
}

void draw_error_arrows(Canvas& canvas, const FigureInput& input, const Layout& layout) {
  for (const ErrorArrow& arrow : error_arrows(input.query())) {
    const glm::vec2 from = layout.place_of(arrow.cursor);
    if (!arrow.lands) {
      for (const glm::vec2 arm : {px(4) * glm::vec2(1, 1), px(4) * glm::vec2(1, -1)})
        canvas.line({from - arm, from + arm}, {overlay_theme().wrong, 1.5F});
      continue;
    }
    const glm::vec2 way = layout.place_of(*arrow.lands) - from;
    const glm::vec2 to =
        from + way * std::min(1.0F, 2 * canvas.rect.size().x / std::max(glm::length(way), 1.0F));
    canvas.arrow(from, to, {faded(overlay_theme().sky, 0.5), 2.3F});
    canvas.arrow(from, to, {overlay_theme().wrong, 1.3F});
    canvas.dot(from, {overlay_theme().text}, 1.5F);
  }
}

// Draws an arrow from the cursor to where its pick appears on the screen, if that is in front of the camera.
void draw_landing(Canvas& canvas, const Layout& layout, std::string_view id, glm::dvec2 cursor,
                  const Pick& pick, const char* text, Color Theme::*ink, float side) {
  const auto& trip = pick.round_trip;
  if (!trip) return;
  const Rect room = canvas.rect.inset(px(10));
  const glm::vec2 from = layout.place_of(cursor);
  const glm::vec2 way = layout.place_of(trip->projected.cursor) - from;
  const auto part = clip_to({{room.min, -1}, {room.max, 1}}, {from, 0}, {way, 0}, {0, 1});
  const glm::vec2 to = from + static_cast<float>(part.value_or(Interval{0, 0}).max) * way;
  canvas.arrow(from, to, {overlay_theme().*ink, 2.5F});
  canvas.ring(to, {overlay_theme().*ink, 2.5F}, 8);
  canvas.label(id, {typeset_text(text, theme().*ink), to, {side, side}, Rank::vital});
}

void draw_crosshair(Canvas& canvas, glm::vec2 at) {
  for (const glm::vec2 way : {glm::vec2(1, 0), {-1, 0}, {0, 1}, {0, -1}}) {
    canvas.line({at + pen(7) * way, at + pen(15) * way}, {overlay_theme().panel, 4});
    canvas.line({at + pen(8) * way, at + pen(14) * way}, {overlay_theme().text, 2});
  }
  canvas.obstacles.areas.push_back({at - pen(9), at + pen(9)});
}

}  // namespace

ViewDrawing draw_camera_view(Canvas& canvas, const FigureInput& input, const Layout& layout) {
  const Viewport viewport = layout.window.viewport_of(canvas.rect);
  ViewDrawing drawing{view_through(input, input.live, {viewport.width, viewport.height}), viewport,
                      Overlay()};
  crop_to_window(drawing.scene_view.shot, input);
  Sketch sketch(drawing, canvas);
  const bool outside = !input.sees_through_ray_camera();
  DrawnCamera camera = drawn_camera(input);
  camera.eye_opacity = camera.far_opacity = 1;
  camera.image_opacity = 0.45;  // from close by it would hide the scene
  if (outside) {
    draw_frustum(sketch, input, camera);
    draw_rays(sketch, input, camera);
    draw_hovered_step(sketch, input, camera);
  } else {
    if (input.trace.right && input.scene.view.error_arrows) draw_error_arrows(canvas, input, layout);
    if (canvas.is_asked_for("picked"))
      draw_landing(canvas, layout, "picked", input.query().cursor, pick_with(input.query()), "picked",
                   &Theme::wrong, 1);
    if (input.guessed_mistake) {
      Query guessed = input.query();
      guessed.recipe.mistakes = {*input.guessed_mistake};
      draw_landing(canvas, layout, "guessed_pick", guessed.cursor, pick_with(guessed), "your guess",
                   &Theme::accent, -1);
    }
    if (const auto own = own_pick(input))
      draw_landing(canvas, layout, "own_pick", own->cursor, own->pick, "your ray", own->ink, -1);
    draw_crosshair(canvas, layout.place_of(input.query().cursor));
  }
  draw_extras(sketch, input, outside);
  draw_ghosts(sketch, input);
  if (canvas.shows(value_id::hit)) draw_hits(sketch, input, outside);
  canvas.place_labels();
  return drawing;
}

bool camera_view_shows_ray_camera(const FigureInput& input, const Layout& layout) {
  const Screen& screen = layout.screen;
  const Viewport& v = screen.viewport;
  const bool is_whole =
      v.x >= 0 && v.y >= 0 && v.x + v.width <= screen.framebuffer.x && v.y + v.height <= screen.framebuffer.y;
  return is_whole && !input.shows_id_buffer && !layout.camera.empty() && !layout.shown_viewport.empty() &&
         input.sees_through_ray_camera();
}

SceneView ray_camera_view(const FigureInput& input) {
  const double aspect = input.setup().aspect();
  const glm::dvec2 size = 720.0 * px(1) * glm::min(glm::dvec2(aspect, 1 / aspect), 1.0);
  SceneView view = view_through(input, input.setup(), glm::max(glm::ivec2(size), 1));
  if (input.shows_id_buffer)
    view.highlights = {.hit = {}, .special = {}, .picture = Picture::ids, .decal = {}};
  return view;
}

}  // namespace pickray
