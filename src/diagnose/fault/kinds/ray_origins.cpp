// The detectors for three simple kinds of fault: reversed rays, the wrong kind of projection, and the wrong
// eye. The geometry that other detectors share with these is here too.
#include <fmt/format.h>

#include <algorithm>

#include "diagnose/fault/kinds/detectors.hpp"

namespace pickray {

bool are_parallel(RayPairs rays) {
  const ReportedRay first = reported_ray(*rays.front().click);
  return std::ranges::all_of(rays, [&](const RayPair& ray) {
    const double tolerance = reported_ray(*ray.click).tolerance.angle + first.tolerance.angle;
    return glm::distance(ray.reported.direction, first.line.direction) <= tolerance;
  });
}

bool passes_through(const RayPair& ray, glm::dvec3 point, double extra_tolerance) {
  const double from_angle = ray.tolerance.angle * glm::distance(point, ray.reported.origin);
  return ray.reported.distance_to(point) <=
         ray.tolerance.distance + from_angle + ray.eye_tolerance() + extra_tolerance;
}

bool all_pass_through(RayPairs rays, glm::dvec3 point) {
  return std::ranges::all_of(rays, [&](const RayPair& ray) { return passes_through(ray, point); });
}

// Finds the point nearest to all the lines, by least squares, and then checks that it is on each of them.
std::optional<glm::dvec3> common_point(RayPairs rays) {
  constexpr double pull_to_first_origin = 1e-9;  // gives parallel lines a solution too
  const glm::dvec3 first_origin = rays.front().reported.origin;
  glm::dmat3 normal_matrix(pull_to_first_origin);
  glm::dvec3 right_side(0);
  for (const RayPair& ray : rays) {
    const glm::dmat3 onto_perpendicular =
        glm::dmat3(1) - glm::outerProduct(ray.reported.direction, ray.reported.direction);
    normal_matrix += onto_perpendicular;
    right_side += onto_perpendicular * (ray.reported.origin - first_origin);
  }
  const glm::dvec3 point = first_origin + glm::inverse(normal_matrix) * right_side;
  // The point inherits the errors of the other rays' origins, so allow for those too.
  const auto is_on = [&](const RayPair& ray) {
    return passes_through(ray, point, 2 * ray.tolerance.distance);
  };
  return std::ranges::all_of(rays, is_on) ? std::optional(point) : std::nullopt;
}

std::optional<FaultDescription> detect_reversed(RayPairs rays) {
  const auto is_reversed = [](const RayPair& ray) {
    return glm::length(ray.reported.direction + ray.correct.direction) <= ray.tolerance.angle &&
           ray.expected.passes_through({ray.reported.origin, glm::dvec3(ray.tolerance.distance)});
  };
  if (!std::ranges::all_of(rays, is_reversed)) return std::nullopt;
  return FaultDescription{
      FaultKind::reversed, "Your rays lie on the correct lines, but point backwards.",
      camera_of(rays).reversed_z ? "Your projection uses reversed Z, so its near plane is at depth 1." : "",
      "Subtract the near point from the far point, or the eye from the unprojected point."};
}

std::optional<FaultDescription> detect_wrong_projection(RayPairs rays) {
  const bool meet = common_point(rays).has_value();
  if (camera_of(rays).orthographic) {
    const bool has_origins = rays.front().click->origin.has_value();
    if (are_parallel(rays) || (has_origins && !meet)) return std::nullopt;
    return FaultDescription{
        FaultKind::projection, "Your rays fan out, but your projection is orthographic.",
        "They spread out from one point, but they should all be parallel.",
        "Move the ray's origin with the cursor, and use the camera's forward vector as its direction."};
  }
  if (!are_parallel(rays) || meet) return std::nullopt;
  return FaultDescription{FaultKind::projection,
                          "Your rays are parallel, but you draw with a perspective projection.",
                          "They start at different points, but they should all come from the eye.",
                          "Start the ray at the eye, and aim it through the unprojected point."};
}

std::optional<FaultDescription> detect_wrong_eye(RayPairs rays) {
  const glm::dvec3 eye = camera_of(rays).matrices.eye();
  const auto start = common_point(rays);
  if (!start || all_pass_through(rays, eye)) return std::nullopt;

  // Two lines can meet only if they lie in one plane. The report's rounding affects both the ray and `start`,
  // so the tolerance is doubled.
  const auto meets_correct_ray = [&](const RayPair& ray) {
    const glm::dvec3 between = *start - ray.correct.origin;
    const double tolerance =
        2 * (ray.tolerance.angle * glm::length(between) + ray.tolerance.distance) + ray.eye_tolerance();
    return std::abs(glm::dot(between, glm::cross(ray.correct.direction, ray.reported.direction))) <=
           tolerance;
  };
  if (!std::ranges::all_of(rays, meets_correct_ray)) return std::nullopt;
  return FaultDescription{
      FaultKind::wrong_eye, "Your rays start from the wrong eye position.",
      fmt::format("Each ray crosses the correct one, but they all come from {}. The eye is at {}.",
                  short_vector_text(*start), short_vector_text(eye)),
      camera_of(rays).wording(
          "Take the eye from the inverse of the view matrix, or use the line through two unprojected points. "
          "If the camera has a parent, the camera's position is relative to that parent, and is not in world "
          "space.",
          "Start the ray at the eye, and subtract that same eye from the point on the image plane.")};
}

}  // namespace pickray
