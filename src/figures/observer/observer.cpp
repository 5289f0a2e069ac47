#include "figures/observer/observer.hpp"

#include <fmt/format.h>

#include "figures/observer/lens.hpp"
#include "figures/observer/parts.hpp"

namespace pickray {
namespace {

std::optional<std::size_t> object_in_focus(const Subject& subject) {
  if (subject.selected) return subject.selected;
  const std::vector<Hit>& hits = subject.trace.pick.hits;
  return hits.empty() ? std::nullopt : std::optional(hits.front().object);
}

std::string caption_of(const Subject& subject, const MorphFrame& morph, std::optional<std::size_t> object) {
  if (!morph.stage.empty()) return morph.stage;
  const CameraSetup& setup = subject.setup();
  const char* hand = morph.from.axis_signs.y * morph.from.axis_signs.z > 0 ? "right-handed" : "left-handed";
  switch (subject.scene.view.space) {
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
                                  subject.objects()[*object].name)
                    : "Point at an object, or select one, to see its own space";
  }
}

Shot observer_shot(const Subject& subject, const MorphFrame& morph, const ObserverLens& lens,
                   const Viewport& viewport, std::optional<std::size_t> only) {
  const CameraSetup& setup = subject.setup();
  Shot shot{.objects = subject.query().objects,
            .size = {viewport.width, viewport.height},
            .picture_from_world = morph.picture_from_world,
            .clip_from_picture = lens.clip_from_picture,
            .origin = only ? subject.objects()[*only].placement.position : setup.pose.position,
            .background = glm::vec3(theme().sky),
            .only = only};
  if (only) return shot;
  const Frustum<double> frustum = frustum_of(setup);
  glm::dmat4 rows = glm::transpose(frustum.clip_from_view.matrix);
  rows[2] = {0, 0, frustum.rules.forward_z, 0};
  shot.trim = {glm::transpose(rows) * frustum.view_from_world.matrix, setup.lens.near_depth,
               rig_of(subject, morph.divided).far_depth, morph.cut};
  return shot;
}

glm::dmat3 image_from_window(const Shot& shot, const std::array<Spot, 4>& corners, const Rect& rect) {
  const auto flat = [&](Spot spot) {
    const glm::dvec4 clip = shot.clip_from_picture * spot;
    return glm::dvec3(
        glm::dvec2(clip.x, -clip.y) * glm::dvec2(rect.size()) / 2.0 + clip.w * glm::dvec2(rect.centre()),
        clip.w);
  };
  return glm::inverse(
      glm::dmat3(flat(corners[3] - corners[2]), flat(corners[0] - corners[2]), flat(corners[2])));
}

}  // namespace

Observed observe(Canvas& canvas, const Subject& subject, const Viewport& viewport, const Glide& glide) {
  const ViewState& view = subject.scene.view;
  const auto object = view.space == Space::object ? object_in_focus(subject) : std::nullopt;
  const Bounds bounds = object ? subject.objects()[*object].surface->bounds() : Bounds();
  MorphFrame morph = morph_frame(view.timeline(), subject.setup(), subject.framing);
  if (object) {
    const SpacePicture own = object_picture(subject.objects().placed(*object).object_from_world.matrix,
                                            bounds, subject.setup().convention);
    morph = {own, own, own.picture_from_world()};
  }
  ObserverLens lens = observer_lens(subject, morph, glm::dvec2(canvas.rect.size()));
  lens.clip_from_picture = glide.share * lens.clip_from_picture + (1 - glide.share) * glide.from;
  ViewDrawing drawing{
      {observer_shot(subject, morph, lens, viewport, object), highlights_of(subject)}, viewport, Overlay()};
  drawing.look.dressing.outline_pixels *= 0.75;
  canvas.title =
      set_note(caption_of(subject, morph, object), morph.stage.empty() ? theme().dim : theme().text);

  Sketch sketch(drawing, canvas);
  const Rig rig = rig_of(subject, morph.divided);
  draw_frustum(sketch, subject, rig);
  if (canvas.shows("axes")) draw_axes(sketch, subject, morph, bounds);
  if (view.ray_fan) draw_ray_fan(sketch, subject, rig);
  draw_rays(sketch, subject, rig);
  draw_method(sketch, subject, rig);
  draw_workings(sketch, subject, true);
  draw_hits(sketch, subject, true);
  draw_hovered_step(sketch, subject, rig);
  canvas.place_labels();
  const glm::dmat3 to_image = image_from_window(drawing.look.shot, rig.image_corners(sketch), canvas.rect);
  return {std::move(drawing), lens.picture_from_drag, to_image};
}

}  // namespace pickray
