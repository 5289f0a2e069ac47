#include "explain/morph.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <glm/gtc/matrix_transform.hpp>
#include <glm/gtc/quaternion.hpp>

#include "picking/cursor.hpp"
#include "picking/project.hpp"
#include "scene/view_state.hpp"

namespace pickray {
namespace {

constexpr double turn_share = 0.35;  // of the way between two spaces whose axes differ
constexpr double cube_half = 0.54;   // so that the NDC cube's corners are inside the unit sphere

glm::dmat4 fitted(glm::dvec3 scale, glm::dvec3 centre) {
  return glm::translate(glm::scale(glm::dmat4(1), scale), -centre);
}

// The eye and the frustum out to `depth`, in view space.
Bounds frustum_box(const Frustum<double>& frustum, double depth) {
  Bounds box;
  box.include(glm::dvec3(0));
  for (const double d : {frustum.near_depth, depth}) {
    const double spread = frustum.orthographic ? 1 : d;
    box.include({frustum.window.l * spread, frustum.window.b * spread, frustum.rules.forward_z * d});
    box.include({frustum.window.r * spread, frustum.window.t * spread, frustum.rules.forward_z * d});
  }
  return box;
}

// Window x and y and stored depth, from NDC.
glm::dmat4 window_from_ndc(const CameraSetup& setup) {
  const glm::dvec2 middle = cursor_from_ndc(setup, {0, 0});
  const bool halved = setup.rules().lowest_ndc_z < 0;
  return glm::scale(glm::translate(glm::dmat4(1), {middle, halved ? 0.5 : 0}),
                    {cursor_from_ndc(setup, {1, 1}) - middle, halved ? 0.5 : 1});
}

// Two rigid placements at different scales. Blending their matrices would shrink the scene midway.
glm::dmat4 turned_between(const glm::dmat4& from, const glm::dmat4& to, double t) {
  const glm::dmat3 change = glm::dmat3(from) * glm::inverse(glm::dmat3(to));
  const double scale = glm::length(change[0]);
  const glm::dvec3 shift = glm::dvec3(from[3]) - change * glm::dvec3(to[3]);
  const glm::dquat turn = glm::slerp(glm::quat_cast(change / scale), glm::dquat(1, 0, 0, 0), t);
  return glm::translate(glm::dmat4(1), (1 - t) * shift) * glm::mat4_cast(turn) *
         glm::scale(glm::dmat4(1), glm::dvec3(glm::mix(scale, 1.0, t))) * to;
}

// Blended before the division, which keeps it projective. Both ends get w = 1 halfway out.
glm::dmat4 blended(const glm::dmat4& from, const glm::dmat4& to, glm::dvec3 middle, double t) {
  const auto weight = [&](const glm::dmat4& matrix) { return 1 / (matrix * glm::dvec4(middle, 1)).w; };
  return from * ((1 - t) * weight(from)) + to * (t * weight(to));
}

std::string turn_name(const SpacePicture& from, const SpacePicture& to) {
  const glm::dvec3 flips = from.axis_signs * to.axis_signs;
  const char* axes = flips.y < 0 && flips.z < 0 ? "y and z turn" : flips.y < 0 ? "y turns" : "z turns";
  if (flips.y * flips.z > 0) return fmt::format("Axes turn: {} round, and the handedness stays", axes);
  return fmt::format("Change of handedness: {} round, making it {}-handed", axes,
                     to.axis_signs.y * to.axis_signs.z > 0 ? "right" : "left");
}

std::string move_name(Space to, bool orthographic) {
  if (to == Space::view) return "World → View: V puts the eye at the origin";
  if (to == Space::window) return "NDC → Window: the viewport stretches the cube";
  if (to == Space::clip)
    return orthographic ? "View → Clip: P makes the box a cube"
                        : "View → Clip: P puts the frustum's sides at x, y = ±w";
  return orthographic ? "Clip → NDC: w is 1, so dividing changes nothing"
                      : "Clip → NDC: dividing by w makes the rays parallel";
}

}  // namespace

Framing framing_for(const CameraSetup& setup, const Bounds& scene) {
  const Frustum<double> frustum = frustum_of(setup);
  const Lens& lens = setup.lens;

  // A far plane well beyond everything would leave the scene a speck.
  double furthest = 0;
  for (int i = 0; i < 8 && !scene.empty(); ++i) {
    furthest = std::max(furthest, glm::dot(scene.corner(i) - setup.pose.position, frustum.forward.vec()));
  }
  if (furthest <= lens.near_depth) furthest = lens.near_depth + std::max(4 * std::abs(lens.near_depth), 10.0);
  const double depth = lens.far_depth <= 1.6 * furthest ? lens.far_depth : 1.2 * furthest;

  const Bounds box = frustum_box(frustum, depth);
  return {depth, (frustum.world_from_view * Point<Space::view>::from(box.centre())).vec(), box.radius(),
          glm::normalize(usable_up(setup.pose)), frustum.forward.vec()};
}

Framing framing_for(const CameraSetup& setup, const ObjectSet& objects) {
  Framing framing = framing_for(setup, objects.bounds());
  for (int i = 0; i < 35; ++i) {
    const glm::dvec2 place = glm::dvec2(0.26, 0.24) + glm::dvec2(0.08, 0.13) * glm::dvec2(i % 7, i / 7);
    const auto ray = pick_ray(setup, cursor_from_fraction(setup, {place.x, 1 - place.y}));
    const auto hits = ray ? objects.hits(*ray, between_planes(setup, *ray)) : std::vector<Hit>();
    if (!hits.empty()) framing.samples.emplace_back(place, view_depth(setup, hits.front().point));
  }
  if (framing.samples.empty())
    framing.samples = {{0.5, 0.5, glm::mix(setup.lens.near_depth, framing.depth, 0.6)}};
  framing.focus = std::ranges::max(framing.samples, {}, [](glm::dvec3 forward) { return forward.z; }).z;
  return framing;
}

Framing followed(const Framing& old, const CameraSetup& setup, const Bounds& scene) {
  Framing next = framing_for(setup, scene);
  next.samples = old.samples;
  next.focus = std::min(old.focus, next.depth);
  const glm::dvec3 lag = old.centre - next.centre;
  const double leash = 0.04 * std::min(std::abs(next.focus), next.radius);
  next.centre = glm::length(lag) <= leash ? old.centre : next.centre + glm::normalize(lag) * leash;
  constexpr double leash_degrees = 3;
  const double turned = degrees_between(old.forward, next.forward);
  const glm::dvec3 forward =
      turned <= leash_degrees ? old.forward
                              : glm::normalize(glm::mix(next.forward, old.forward, leash_degrees / turned));
  if (up_is_usable({glm::dvec3(0), forward, next.up})) next.forward = forward;
  return next;
}

SpacePicture picture_of(Space space, const CameraSetup& setup, const Framing& framing) {
  const Frustum<double> frustum = frustum_of(setup);
  const double view_z = -frustum.rules.forward_z;
  if (space == Space::world) {
    const glm::dvec3 side = glm::normalize(glm::cross(framing.forward, framing.up));
    const glm::dmat3 axes(view_z * side, framing.up, glm::cross(side, framing.up));
    return {space,
            glm::dmat4(1),
            glm::dmat4(glm::transpose(axes)) * fitted(glm::dvec3(1 / framing.radius), framing.centre),
            {1, 1, view_z}};
  }
  if (space == Space::view) {
    const Bounds box = frustum_box(frustum, framing.depth);
    const glm::dvec3 signs{1, 1, view_z};
    return {space, frustum.view_from_world.matrix, fitted(signs / box.radius(), box.centre()), signs};
  }

  const glm::dmat4 clip_from_world = (frustum.clip_from_view * frustum.view_from_world).matrix;
  glm::dvec3 signs{1, frustum.rules.ndc_y_up ? 1 : -1, setup.lens.reversed_z ? 1 : -1};
  if (space == Space::clip && !frustum.orthographic) {
    glm::dmat4 rows = glm::transpose(clip_from_world);
    rows[2] = rows[3];
    rows[3] = {0, 0, 0, 1};
    // To one scale the pyramid would be too flat to see into, so w is drawn longer.
    signs.z = -1;
    return {space, glm::transpose(rows),
            fitted(signs * glm::dvec3(0.55, 0.55, 1.1) / framing.depth, {0, 0, 0.6 * framing.depth}), signs};
  }
  if (space == Space::window) {
    const glm::dvec2 size(setup.screen.size);
    const double scale = 1.2 / glm::length(size);
    signs.y = -1;
    return {space, window_from_ndc(setup) * clip_from_world,
            fitted(signs * glm::dvec3(scale, scale, 1.6), {size / 2.0, 0.5}), signs};
  }
  return {space, clip_from_world, fitted(signs * cube_half, {0, 0, (frustum.near_z + frustum.far_z) / 2}),
          signs};
}

SpacePicture object_picture(const glm::dmat4& object_from_world, const Bounds& object,
                            Convention convention) {
  const glm::dvec3 signs{1, 1, -rules_of(convention).forward_z};
  return {Space::object, object_from_world,
          fitted(signs * (0.72 / std::max(object.radius(), 1e-30)), object.centre()), signs};
}

MorphFrame morph_frame(double timeline, const CameraSetup& setup, const Framing& framing) {
  const auto stop = static_cast<std::size_t>(timeline);
  const double part = timeline - std::floor(timeline);
  const SpacePicture from = picture_of(observed_spaces.at(stop).key, setup, framing);
  MorphFrame frame{from, part > 0 ? picture_of(observed_spaces.at(stop + 1).key, setup, framing) : from,
                   from.picture_from_world()};

  const double turning = from.axis_signs == frame.to.axis_signs ? 0 : turn_share;
  frame.turned = turning > 0 ? glm::smoothstep(0.0, turning, part) : 0;
  frame.moved = glm::smoothstep(turning, 1.0, part);
  const double geometry = static_cast<double>(stop) + frame.moved;
  frame.cut = std::clamp(geometry - 1, 0.0, 1.0);
  frame.divided = std::clamp(geometry - 2, 0.0, 1.0);
  if (part == 0) return frame;

  frame.stage =
      part <= turning + 1e-9 ? turn_name(from, frame.to) : move_name(frame.to.space, setup.lens.orthographic);
  const glm::dvec3 middle =
      setup.pose.position + basis_of(setup.pose, setup.convention).forward * (framing.depth / 2);
  const glm::dmat4 goal = frame.to.picture_from_world();
  frame.picture_from_world = from.space == Space::world
                                 ? turned_between(frame.picture_from_world, goal, frame.moved)
                                 : blended(frame.picture_from_world, goal, middle, frame.moved);
  return frame;
}

double next_stop(double timeline, int direction, const CameraSetup& setup) {
  std::vector<double> stops{0};
  for (std::size_t i = 0; static_cast<double>(i) < timeline_end; ++i) {
    const auto signs = [&](std::size_t stop) {
      return picture_of(observed_spaces.at(stop).key, setup, {}).axis_signs;
    };
    if (signs(i) != signs(i + 1)) stops.push_back(static_cast<double>(i) + turn_share);
    stops.push_back(static_cast<double>(i + 1));
  }
  if (direction < 0) std::ranges::reverse(stops);
  const auto next =
      std::ranges::find_if(stops, [&](double stop) { return (stop - timeline) * direction > 1e-9; });
  return next == stops.end() ? stops.back() : *next;
}

}  // namespace pickray
