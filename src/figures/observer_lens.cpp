#include "figures/observer_lens.hpp"

#include <glm/gtc/matrix_transform.hpp>

#include <algorithm>
#include <array>

#include "figures/figures.hpp"

namespace pickray {
namespace {

struct Stance {
  glm::dvec2 degrees;  // round from behind the camera, so that its picture reads right, and above it
  double distance;     // close makes the image plane large; far keeps parallel rays parallel
};

Stance stance_at(double timeline) {
  constexpr std::array<Stance, 6> stances{
      {{{58, 21}, 2.5}, {{58, 21}, 2.5}, {{62, 18}, 4}, {{66, 17}, 9}, {{46, 15}, 9}, {{46, 15}, 9}}};
  const Stance& from = stances.at(static_cast<std::size_t>(timeline));
  const Stance& to = stances.at(static_cast<std::size_t>(timeline) + 1);
  const double t = glm::smoothstep(0.0, 1.0, timeline - std::floor(timeline));
  return {glm::mix(from.degrees, to.degrees, t), 1 / glm::mix(1 / from.distance, 1 / to.distance, t)};
}

glm::dmat4 rotation_for(glm::dvec2 degrees) {
  const glm::dvec2 angles = glm::radians(degrees);
  return glm::rotate(glm::rotate(glm::dmat4(1), angles.y, {1, 0, 0}), -angles.x, {0, 1, 0});
}

// What has to be in sight, in picture space.
std::vector<glm::dvec3> landmarks(const Subject& subject, const MorphFrame& morph) {
  std::vector<glm::dvec3> points;
  if (morph.from.space == Space::object) {
    for (int i = 0; i < 8; ++i) points.push_back(Bounds{glm::dvec3(-0.62), glm::dvec3(0.62)}.corner(i));
    return points;
  }
  // In world space it is the frustum as it was framed, or the picture would swim as the camera turns.
  glm::dmat4 picture_from_world = morph.picture_from_world;
  if (morph.from.space == Space::world) {
    const double pitch =
        std::asin(std::clamp(glm::dot(subject.framing.sight, subject.framing.up), -1.0, 1.0));
    picture_from_world = glm::rotate(glm::dmat4(1), pitch * (1 - morph.moved), {1, 0, 0}) *
                         picture_of(Space::view, subject.setup(), subject.framing).picture_from_world();
  }
  const Rig rig = rig_of(subject, morph.divided);
  const auto add = [&](glm::dvec2 place, double depth) {
    const glm::dvec4 spot = picture_from_world * glm::dvec4(rig.at(place, depth), 1);
    points.push_back(glm::clamp(glm::dvec3(spot) / spot.w, -1.3, 1.3));
  };
  const double behind_eye =
      glm::mix(0.05, 0.13, std::max(0.0, 1 - std::abs(subject.scene.view.timeline() - 1)));  // for +z
  // Toward window space, the whole window comes into the picture.
  const double widened = std::max(0.0, subject.scene.view.timeline() - 3);
  for (const glm::dvec2 corner : {glm::dvec2(0, 0), {1, 0}, {0, 1}, {1, 1}}) {
    const glm::dvec2 window = fraction_from_cursor(
        subject.setup(), glm::dvec2(corner.x, 1 - corner.y) * glm::dvec2(subject.setup().screen.size));
    add(glm::mix(corner, {window.x, 1 - window.y}, widened), rig.image_depth);
    add(corner, rig.far_depth);
  }
  add({0.5, 0.5},
      glm::mix(rig.image_depth, -behind_eye * subject.framing.depth, rig.eye_opacity * rig.eye_opacity));
  return points;
}

}  // namespace

ObserverLens observer_lens(const Subject& subject, const MorphFrame& morph, glm::dvec2 size) {
  const ViewState& view = subject.scene.view;
  const Stance stance = morph.from.space == Space::object ? Stance{{52, 22}, 5} : stance_at(view.timeline());
  const glm::dmat4 lens =
      glm::translate(glm::perspectiveRH_NO(glm::half_pi<double>(), 1.0, 0.2, 30.0), {0, 0, -stance.distance});

  // The fit is for the resting angles, so that orbiting does not zoom.
  Bounds seen;
  for (const glm::dvec3 point : landmarks(subject, morph)) {
    const glm::dvec4 clip = lens * rotation_for(stance.degrees) * glm::dvec4(point, 1);
    seen.include(glm::dvec3(clip) / clip.w);
  }
  const double caption = px(24);
  const glm::dvec2 room = glm::max(size - glm::dvec2(px(36), px(20) + caption), size / 2.0) *
                          glm::mix(1.0, 0.82, subject.setup().lens.orthographic ? morph.cut : morph.divided);
  const glm::dvec2 fits = room / glm::max(glm::dvec2(seen.size()), 1e-6);
  const double scale = std::min(fits.x, fits.y) * view.orbit.zoom;  // window units for one of the lens's

  const glm::dmat4 framed = glm::translate(
      glm::scale(glm::translate(glm::dmat4(1), {0, -caption / size.y, 0}), {2 * scale / size, 1}),
      {-glm::dvec2(seen.centre()), 0});
  const glm::dmat4 rotation =
      rotation_for(stance.degrees + glm::dvec2(view.orbit.yaw_degrees, view.orbit.pitch_degrees));
  const glm::dmat3 axes = glm::transpose(glm::dmat3(rotation)) * (stance.distance / scale);
  return {framed * lens * glm::translate(rotation, -view.orbit.pan), {axes[0], -axes[1]}};
}

}  // namespace pickray
