#include "figures/observer/observer.hpp"

#include <fmt/format.h>

#include "figures/observer/observer_camera.hpp"
#include "figures/observer/parts.hpp"

namespace pickray {
namespace {

std::optional<std::size_t> object_in_focus(const FigureInput& input) {
  if (input.selected) return input.selected;
  const std::vector<Hit>& hits = input.trace.pick.hits;
  return hits.empty() ? std::nullopt : std::optional(hits.front().object);
}

std::string caption_of(const FigureInput& input, const MorphFrame& morph, std::optional<std::size_t> object) {
  if (!morph.caption.empty()) return morph.caption;
  const CameraSetup& setup = input.setup();
  const char* hand = is_right_handed(morph.from) ? "right-handed" : "left-handed";
  switch (input.scene.view.space) {
    case Space::world:
      return fmt::format("World space, {}", hand);
    case Space::view:
      return fmt::format("View space: the eye is at the origin and looks along {}z",
                         setup.rules().forward_z < 0 ? "−" : "+");
    case Space::clip:
      return setup.lens.orthographic ? "Clip space, shown as x, y and z. Here w is always 1"
                                     : "Clip space, shown as x, y and w. Here z follows from w";
    case Space::ndc:
      return fmt::format("NDC, {}. The dots are evenly spaced in world space", hand);
    case Space::window:
      return "Window space: the whole ray is behind one pixel";
    default:
      return object ? fmt::format("Object space of {:.24}, where the ray is tested",
                                  input.objects()[*object].name)
                    : "Point at an object, or select one, to see its object space";
  }
}

Shot observer_shot(const FigureInput& input, const MorphFrame& morph, const ObserverCamera& viewer,
                   const Viewport& viewport, std::optional<std::size_t> only) {
  const CameraSetup& setup = input.setup();
  Shot shot{.objects = input.query().objects,
            .size = {viewport.width, viewport.height},
            .picture_from_world = morph.picture_from_world,
            .clip_from_picture = viewer.clip_from_picture,
            .origin = only ? input.objects()[*only].placement.position : setup.pose.position,
            .background = glm::vec3(theme().sky),
            .only = only};
  if (only) return shot;
  const Frustum<double> frustum = frustum_of(setup);
  glm::dmat4 rows = glm::transpose(frustum.clip_from_view.matrix);
  rows[2] = {0, 0, frustum.rules.forward_z, 0};
  shot.trim = {glm::transpose(rows) * frustum.view_from_world.matrix, setup.lens.near_depth,
               drawn_camera(input, morph.divided).far_depth, morph.cut};
  return shot;
}

glm::dmat3 image_from_window(const Shot& shot, const std::array<PicturePoint, 4>& corners, const Rect& rect) {
  const auto flat = [&](PicturePoint position) {
    const glm::dvec4 clip = shot.clip_from_picture * position;
    return glm::dvec3(
        glm::dvec2(clip.x, -clip.y) * glm::dvec2(rect.size()) / 2.0 + clip.w * glm::dvec2(rect.centre()),
        clip.w);
  };
  return glm::inverse(
      glm::dmat3(flat(corners[3] - corners[2]), flat(corners[0] - corners[2]), flat(corners[2])));
}

}  // namespace

ObserverDrawing draw_observer(Canvas& canvas, const FigureInput& input, const Viewport& viewport,
                              const ViewTransition& transition) {
  const ViewState& view = input.scene.view;
  const auto object = view.space == Space::object ? object_in_focus(input) : std::nullopt;
  const Bounds bounds = object ? input.objects()[*object].surface->bounds() : Bounds();
  MorphFrame morph = morph_frame(view.timeline(), input.setup(), input.framing);
  if (object) {
    const SpacePicture own = object_picture(input.objects().placed(*object).object_from_world.matrix, bounds,
                                            input.setup().convention);
    morph = {own, own, own.picture_from_world()};
  }
  ObserverCamera viewer = observer_camera(input, morph, glm::dvec2(canvas.rect.size()));
  viewer.clip_from_picture =
      transition.share * viewer.clip_from_picture + (1 - transition.share) * transition.from;
  ViewDrawing drawing{
      {observer_shot(input, morph, viewer, viewport, object), highlights_of(input)}, viewport, Overlay()};
  drawing.scene_view.highlights.outline_pixels *= 0.75;
  canvas.title =
      typeset_caption(caption_of(input, morph, object), morph.caption.empty() ? theme().dim : theme().text);

  Sketch sketch(drawing, canvas);
  const DrawnCamera camera = drawn_camera(input, morph.divided);
  draw_frustum(sketch, input, camera);
  if (canvas.shows("axes")) draw_axes(sketch, input, morph, bounds);
  if (view.ray_fan) draw_ray_fan(sketch, input, camera);
  draw_rays(sketch, input, camera);
  draw_method(sketch, input, camera);
  draw_extras(sketch, input, true);
  draw_ghosts(sketch, input);
  draw_hits(sketch, input, true);
  draw_hovered_step(sketch, input, camera);
  canvas.place_labels();
  const glm::dmat3 to_image =
      image_from_window(drawing.scene_view.shot, camera.image_corners(sketch), canvas.rect);
  return {std::move(drawing), viewer.picture_from_drag, to_image};
}

}  // namespace pickray
