#include "figures/observer/observer_camera.hpp"

#include <glm/gtc/matrix_transform.hpp>

#include <algorithm>
#include <array>

#include "figures/observer/parts.hpp"

namespace pickray {
namespace {

struct Viewpoint {
  glm::dvec2 degrees;  // round from behind the camera, so that its picture reads right, and above it
  double distance;     // close makes the image plane large; far keeps parallel rays parallel
};

Viewpoint viewpoint_at(double timeline) {
  constexpr std::array<Viewpoint, 6> viewpoints{
      {{{57, 11}, 2.2}, {{57, 13}, 2.2}, {{62, 18}, 4}, {{66, 17}, 9}, {{46, 15}, 9}, {{46, 15}, 9}}};
  const Viewpoint& from = viewpoints.at(static_cast<std::size_t>(timeline));
  const Viewpoint& to = viewpoints.at(static_cast<std::size_t>(timeline) + 1);
  const double t = glm::smoothstep(0.0, 1.0, timeline - std::floor(timeline));
  return {glm::mix(from.degrees, to.degrees, t), 1 / glm::mix(1 / from.distance, 1 / to.distance, t)};
}

glm::dmat4 rotation_for(glm::dvec2 degrees) {
  const glm::dvec2 angles = glm::radians(degrees);
  return glm::rotate(glm::rotate(glm::dmat4(1), angles.y, {1, 0, 0}), -angles.x, {0, 1, 0});
}

// What has to be in sight, in picture space.
std::vector<glm::dvec3> points_to_frame(const FigureInput& input, const MorphFrame& morph) {
  std::vector<glm::dvec3> points;
  if (morph.from.space == Space::object) {
    for (int i = 0; i < 8; ++i) points.push_back(Bounds{glm::dvec3(-0.62), glm::dvec3(0.62)}.corner(i));
    return points;
  }
  // In world space it is the frustum as it was framed, or the picture would swim as the camera turns.
  glm::dmat4 picture_from_world = morph.picture_from_world;
  if (morph.from.space == Space::world) {
    const double pitch = std::asin(std::clamp(glm::dot(input.framing.forward, input.framing.up), -1.0, 1.0));
    picture_from_world = glm::rotate(glm::dmat4(1), pitch * (1 - morph.moved), {1, 0, 0}) *
                         picture_of(Space::view, input.setup(), input.framing).picture_from_world();
  }
  const DrawnCamera camera = drawn_camera(input, morph.divided);
  const auto add = [&](glm::dvec2 place, double depth) {
    const glm::dvec4 position = picture_from_world * glm::dvec4(camera.at(place, depth), 1);
    points.push_back(glm::clamp(glm::dvec3(position) / position.w, -1.3, 1.3));
  };
  // Until the clipping matters it is the eye, the picture and what that shows. Then the whole frustum joins
  // in.
  const double timeline = input.scene.view.timeline();
  const double whole = input.scene.view.ray_fan ? 1 : glm::smoothstep(1.0, 2.0, timeline);
  // Toward window space, the whole window comes into the picture.
  const double widened = std::max(0.0, timeline - 3);
  for (const glm::dvec2 corner : {glm::dvec2(0, 0), {1, 0}, {0, 1}, {1, 1}}) {
    const glm::dvec2 window = fraction_from_cursor(
        input.setup(), glm::dvec2(corner.x, 1 - corner.y) * glm::dvec2(input.setup().screen.size));
    add(glm::mix(corner, {window.x, 1 - window.y}, widened), camera.image_depth);
    add(corner, glm::mix(camera.image_depth, camera.far_depth, whole));
  }
  for (const glm::dvec3 sight : input.framing.samples) {
    add(glm::dvec2(sight), std::clamp(sight.z, camera.frustum.near_depth,
                                      std::max(camera.far_depth, camera.frustum.near_depth)));
  }
  add({0.5, 0.5},
      glm::mix(camera.image_depth, -0.09 * input.framing.focus, camera.eye_opacity * camera.eye_opacity));
  return points;
}

}  // namespace

ObserverCamera observer_camera(const FigureInput& input, const MorphFrame& morph, glm::dvec2 size) {
  const ViewState& view = input.scene.view;
  const Viewpoint viewpoint =
      morph.from.space == Space::object ? Viewpoint{{52, 22}, 5} : viewpoint_at(view.timeline());
  const std::vector<glm::dvec3> points = points_to_frame(input, morph);
  Bounds around;
  for (const glm::dvec3 point : points) around.include(point);
  const double distance = viewpoint.distance * std::clamp(around.radius(), 1e-6, 1.0);
  const glm::dmat4 lens =
      glm::translate(glm::perspectiveRH_NO(glm::half_pi<double>(), 1.0, 0.1 * distance, 12 * distance + 3),
                     {0, 0, -distance});

  // The fit is for the resting angles, so that orbiting does not zoom.
  const auto seen_at = [&](glm::dvec3 point) {
    const glm::dvec4 clip = lens * rotation_for(viewpoint.degrees) * glm::dvec4(point - around.centre(), 1);
    return glm::dvec3(clip) / std::max(clip.w, 0.2 * distance);
  };
  Bounds seen;
  for (const glm::dvec3 point : points) seen.include(seen_at(point));
  const double padding = glm::mix(1.0, 0.88, input.setup().lens.orthographic ? morph.cut : morph.divided);
  const auto scale_for = [&](glm::dvec2 margins) {  // window units for one of the lens's
    const glm::dvec2 fits = padding * glm::max(size - 1.0 * px(1) * margins, size / 2.0) /
                            glm::max(glm::dvec2(seen.size()), 1e-6);
    return std::min(fits.x, fits.y);
  };
  double scale = scale_for({90, 50});

  // The picture stays still under the mouse, unless the hit would be out of it.
  const std::vector<Hit>& hits = input.trace.right_pick().hits;
  if (!hits.empty() && morph.from.space != Space::object) {
    const glm::dvec4 hit = morph.picture_from_world * glm::dvec4(hits.front().point.vec(), 1);
    const glm::dvec2 reach = glm::abs(glm::dvec2(seen_at(glm::dvec3(hit) / hit.w) - seen.centre()));
    const glm::dvec2 fits = glm::max(size / 2.0 - 1.0 * px(14), size / 4.0) / glm::max(reach, 1e-9);
    scale = std::min({scale, fits.x, fits.y});
  }
  scale *= view.orbit.zoom;

  const glm::dmat4 framed =
      glm::translate(glm::scale(glm::dmat4(1), {2 * scale / size, 1}), {-glm::dvec2(seen.centre()), 0});
  const glm::dmat4 rotation =
      rotation_for(viewpoint.degrees + glm::dvec2(view.orbit.yaw_degrees, view.orbit.pitch_degrees));
  const glm::dmat3 axes = glm::transpose(glm::dmat3(rotation)) * (distance / scale);
  return {framed * lens * glm::translate(rotation, -view.orbit.pan - around.centre()), {axes[0], -axes[1]}};
}

}  // namespace pickray
