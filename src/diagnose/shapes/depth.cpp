// Faults in which the ray is right, and the point is at the wrong place along it.
#include <fmt/format.h>

#include <algorithm>

#include "diagnose/shapes/shapes.hpp"
#include "explain/numbers.hpp"

namespace pickray {
namespace {

struct Depths {
  const Evidence* click;
  double theirs, right;
  double doubt;
};

Depths depths_of(const Evidence& click, const Measured& point, const Measured& surface) {
  const TheirCamera& camera = *click.camera;
  const double right = camera.depth_of(surface.value);
  // A depth buffer has steps, and holds the depth at the pixel's centre, which on a slope is not the
  // cursor's.
  const double near =
      std::abs(camera.depth_at(camera.printed, camera.near_z(camera.lowest_ndc_z.value_or(-1))));
  const double step =
      camera.orthographic ? 0 : std::min(right * right / (near * 4e6), 0.02 * std::abs(right));
  const double beside = glm::length(click.right_ray().offset_of(surface.value)) +
                        glm::length(click.right_ray().offset_of(point.value));
  return {&click, camera.depth_of(point.value), right,
          point.spread() + surface.spread() + 2e-3 * std::abs(right) + step +
              std::min(5 * beside, 0.03 * std::abs(right))};
}

// The view depth that a mistaken program would give a point, in each of the mistake's forms.
using DepthMaker =
    std::function<double(const TheirCamera& camera, const Matrices& m, double depth, double length)>;

double ndc_z_of(const TheirCamera& camera, const Matrices& m, double depth) {
  const glm::dvec4 clip = m.projection * glm::dvec4(0, 0, camera.forward_z * depth, 1);
  return clip.z / clip.w;
}

std::vector<std::pair<Mistake, DepthMaker>> depth_makers() {
  using Camera = const TheirCamera&;
  using M = const Matrices&;
  std::vector<std::pair<Mistake, DepthMaker>> all{
      {Mistake::depth_range,
       [](Camera c, M m, double depth, double) { return c.depth_at(m, (ndc_z_of(c, m, depth) + 1) / 2); }},
      {Mistake::depth_range,
       [](Camera c, M m, double depth, double) { return c.depth_at(m, 2 * ndc_z_of(c, m, depth) - 1); }},
      {Mistake::length_as_depth, [](Camera, M, double, double length) { return length; }},
      {Mistake::length_as_depth,
       [](Camera, M, double depth, double length) { return depth * depth / length; }}};
  for (const int lowest : {-1, 0}) {
    for (const bool along_ray : {false, true}) {
      all.emplace_back(Mistake::depth_as_distance, [=](Camera c, M m, double depth, double length) {
        const double stored = (ndc_z_of(c, m, depth) - lowest) / (1 - lowest);
        return glm::mix(c.depth_at(m, lowest), c.depth_at(m, 1), stored) * (along_ray ? depth / length : 1);
      });
    }
  }
  return all;
}

bool reproduces(const DepthMaker& make, const Depths& depths) {
  const Evidence& click = *depths.click;
  const TheirCamera& camera = *click.camera;
  const double slant =
      glm::dot(click.right_ray().direction,
               camera.ray_through(camera.printed, camera.ndc_from_image(camera.printed, {0, 0})).direction);
  const auto made = [&](const Matrices& m, double depth) { return make(camera, m, depth, depth / slant); };
  const double expected = made(camera.printed, depths.right);
  double doubt = std::abs(made(camera.printed, depths.right + depths.doubt) - expected);
  for (const Matrices& nudged : camera.nudged) doubt += std::abs(made(nudged, depths.right) - expected);
  return std::abs(depths.theirs - expected) <= std::min(doubt, 0.25 * std::abs(expected)) + depths.doubt;
}

std::string pattern_of(const std::vector<Depths>& all) {
  const Depths& worst =
      *std::ranges::max_element(all, {}, [](const Depths& d) { return std::abs(d.theirs - d.right); });
  const auto all_are = [&](auto expected) {
    return all.size() > 1 && std::ranges::all_of(all, [&](const Depths& d) {
             return std::abs(d.theirs - expected(d)) <= 2 * d.doubt;
           });
  };
  if (all_are([&](const Depths&) { return worst.theirs; }))
    return fmt::format("Every point is at a view depth of {}, whatever is there.",
                       format_number(worst.theirs, 2));
  if (all_are([&](const Depths& d) { return d.right + worst.theirs - worst.right; }))
    return fmt::format("Every point is {} too {}.", format_number(std::abs(worst.theirs - worst.right), 2),
                       worst.theirs > worst.right ? "far" : "near");
  if (all_are([&](const Depths& d) { return d.right * worst.theirs / worst.right; }))
    return fmt::format("Every point is {} times as far as its surface.",
                       format_number(worst.theirs / worst.right, 3));
  return fmt::format("Where the surface is at a view depth of {}, your point is at {}.",
                     format_number(worst.right, 2), format_number(worst.theirs, 2));
}

}  // namespace

MaybeShape as_wrong_depth(std::span<const Evidence> clicks, std::vector<MistakeSet>& explanations) {
  std::vector<Depths> all;
  for (const Evidence& click : clicks) {
    if (!click.point) continue;
    if (!right_forecast(click, a_pixel).passes_through(*click.point)) {
      return FaultShape{
          Fault::depth, "Your rays are right, but your points are not on them.",
          fmt::format("The point {} is {} from its ray.", words_for(click.point->value),
                      format_number(glm::length(click.right_ray().offset_of(click.point->value)), 2)),
          "Use origin + t·direction, with the ray and the object in the same space."};
    }
    if (click.surface) all.push_back(depths_of(click, *click.point, *click.surface));
    if (!click.surface && !click.camera->orthographic &&
        click.camera->depth_of(click.point->value) < -click.point->spread()) {
      return FaultShape{Fault::depth, "Your points are on the right lines, but behind the camera.", "",
                        "Keep only hits with t > 0, and check the sign of the depth."};
    }
  }
  if (std::ranges::all_of(all, [](const Depths& d) { return std::abs(d.theirs - d.right) <= d.doubt; }))
    return std::nullopt;
  for (const auto& [mistake, make] : depth_makers()) {
    const bool fits =
        std::ranges::all_of(all, [&maker = make](const Depths& d) { return reproduces(maker, d); });
    if (fits && std::ranges::count(explanations, MistakeSet{mistake}) == 0) explanations.push_back({mistake});
  }
  return FaultShape{Fault::depth, "Your rays are right, but your points are at the wrong place along them.",
                    pattern_of(all),
                    "Unproject the stored depth with the range that you draw with, or take the nearest hit "
                    "with t > 0, in world units."};
}

}  // namespace pickray
