// Faults in which all the rays are rotated, moved, mirrored or stretched in the same way. That usually means
// that they are in another coordinate space. If they are stretched but still start at the eye, the fault is
// reported as a wrong matrix.
#include <fmt/format.h>

#include <algorithm>
#include <glm/gtc/quaternion.hpp>

#include "diagnose/fault/kinds/detectors.hpp"

namespace pickray {
namespace {

FaultDescription in_another_space(RayPairs rays, std::string details) {
  return {FaultKind::other_space, "Your rays are correct, but in another coordinate space.",
          std::move(details),
          camera_of(rays).wording("Transform the ray to world space with the inverse of the same view matrix "
                                  "that you draw with. Look for a parent or model matrix that is missing or "
                                  "extra, or for a matrix from the previous frame.",
                                  "Build the ray from the camera's eye, right, up and forward vectors, all "
                                  "in world space. Compute those again whenever the camera moves.")};
}

// The rotation that best maps the correct directions to the reported ones. It includes a reflection if
// `determinant` is −1. First, the outer products of the pairs of directions are summed. Newton's iteration
// for the polar decomposition (Higham, 1986) then turns that sum into the nearest orthogonal matrix.
glm::dmat3 best_rotation(RayPairs rays, double determinant) {
  constexpr double keeps_invertible = 1e-14;
  constexpr int iterations = 60;  // each one at least halves the error, which starts at up to 10¹⁴
  glm::dmat3 rotation(keeps_invertible);
  for (std::size_t i = 0; i < rays.size(); ++i) {
    const RayPair& ray = rays[i];
    const RayPair& next = rays[(i + 1) % rays.size()];
    // The cross products supply a third direction, so that two rays are enough.
    const glm::dvec3 reported_normal = glm::cross(ray.reported.direction, next.reported.direction);
    const glm::dvec3 correct_normal = glm::cross(ray.correct.direction, next.correct.direction);
    rotation += glm::outerProduct(ray.reported.direction, ray.correct.direction) +
                determinant * glm::outerProduct(reported_normal, correct_normal);
  }
  for (int i = 0; i < iterations; ++i) rotation = (rotation + glm::transpose(glm::inverse(rotation))) / 2.0;
  return rotation;
}

// Whether the matrix maps each correct direction to the reported one, within `margin` times the tolerance.
bool maps_directions(const glm::dmat3& matrix, RayPairs rays, double margin) {
  double tolerance = 0;
  for (const RayPair& ray : rays) tolerance = std::max(tolerance, ray.tolerance.angle);
  return std::ranges::all_of(rays, [&](const RayPair& ray) {
    return glm::distance(glm::normalize(matrix * ray.correct.direction), ray.reported.direction) <=
           margin * tolerance;
  });
}

// Whether parallel rays are as far from one another as the correct rays are.
bool keeps_spacing(RayPairs rays) {
  for (const RayPair& a : rays) {
    for (const RayPair& b : rays) {
      const double from_angle = a.tolerance.angle * glm::distance(a.reported.origin, b.reported.origin);
      const double tolerance =
          a.tolerance.distance + b.tolerance.distance + 2 * a.eye_tolerance() + from_angle;
      const double error =
          a.reported.distance_to(b.reported.origin) - a.correct.distance_to(b.correct.origin);
      if (!(std::abs(error) <= tolerance)) return false;
    }
  }
  return true;
}

FaultDescription describe_rigid_motion(RayPairs rays, const glm::dmat3& rotation, glm::dvec3 start) {
  // If the rotation is close to the identity or to the view matrix, that case is reported, even if a fitted
  // rotation matches slightly better.
  constexpr double familiar_margin = 3;
  const Matrices& m = camera_of(rays).matrices;
  std::string origins;
  if (!all_pass_through(rays, m.eye()))
    origins = fmt::format("They start at {}, but the eye is at {}.", short_vector_text(start),
                          short_vector_text(m.eye()));
  const auto with_origins = [&](const std::string& text) {
    return origins.empty() ? text : text + " " + origins;
  };

  if (maps_directions(glm::dmat3(1), rays, familiar_margin)) {
    constexpr double same_point = 0.01;  // as a fraction of the distance from `start` to the world's origin
    if (glm::distance(start, glm::dvec3(m.view[3])) < same_point * glm::length(start))
      origins += " Your origin is the translation of the view matrix, which is not the eye.";
    return {FaultKind::other_space, "Your rays have the correct directions, but start from the wrong place.",
            origins,
            camera_of(rays).wording(
                "Start the ray at the translation of the inverse view matrix. That is the camera's position "
                "in world space. If the camera has a parent, do not use its local position.",
                "Start the ray at the eye, which is the camera's position in world space.")};
  }
  if (maps_directions(glm::dmat3(m.view), rays, familiar_margin)) {
    return {FaultKind::other_space, "Your rays are still in view space.",
            with_origins("They are correct relative to the camera."),
            camera_of(rays).wording("Multiply the direction by the inverse of the view matrix, with w = 0, "
                                    "and start the ray at the eye.",
                                    "For the point (x, y) on the image plane, the direction in the world is "
                                    "forward + x·right + y·up. Start the ray at the eye.")};
  }
  if (glm::determinant(rotation) < 0) {
    return {FaultKind::other_space, "Your rays are a mirror image of the correct ones.",
            with_origins("One axis has the wrong sign."),
            "Check whether your camera looks along −z or +z, and that you pick with the same handedness that "
            "you draw with."};
  }
  glm::dquat quaternion = glm::quat_cast(rotation);
  if (quaternion.w < 0) quaternion = -quaternion;  // the same rotation, by less than 180°
  return in_another_space(rays, with_origins(fmt::format("They are all rotated by {:.1f}° about the axis {}.",
                                                         glm::degrees(glm::angle(quaternion)),
                                                         short_vector_text(glm::axis(quaternion)))));
}

// The linear map that takes the first four correct directions to the reported ones, ignoring their lengths.
glm::dmat3 linear_map_of_four(RayPairs rays) {
  // This maps the three axes to the first three directions, and (1, 1, 1) to the fourth.
  const auto from_axes = [&](Line RayPair::*which) {
    const glm::dmat3 three((rays[0].*which).direction, (rays[1].*which).direction,
                           (rays[2].*which).direction);
    const glm::dvec3 weights = glm::inverse(three) * (rays[3].*which).direction;
    return glm::dmat3(three[0] * weights.x, three[1] * weights.y, three[2] * weights.z);
  };
  return from_axes(&RayPair::reported) * glm::inverse(from_axes(&RayPair::correct));
}

bool fits_a_linear_map(RayPairs rays) {
  constexpr double margin = 8;  // a map that is made from only four rays amplifies their errors
  // Four rays determine the map unless three of them lie in a plane, so every group of four consecutive rays
  // is tried.
  for (std::size_t first = 0; first + 4 <= rays.size(); ++first) {
    const glm::dmat3 map = linear_map_of_four(rays.subspan(first));
    const auto fits = [&](const RayPair& ray) {
      const glm::dvec3 mapped = glm::normalize(map * ray.correct.direction);
      return glm::length(glm::cross(mapped, ray.reported.direction)) <= margin * ray.tolerance.angle;
    };
    if (std::ranges::all_of(rays, fits)) return true;
  }
  return false;
}

}  // namespace

std::optional<FaultDescription> detect_other_space(RayPairs rays) {
  const RayPair& first = rays.front();
  if (camera_of(rays).orthographic) {
    const bool has_positions = first.click->origin || first.click->point;
    if (!are_parallel(rays) || (has_positions && !keeps_spacing(rays))) return std::nullopt;
    if (maps_directions(glm::dmat3(1), rays, 1))
      return in_another_space(rays,
                              "Their directions are correct, but their origins are all moved, rotated or "
                              "mirrored in the same way.");
    return in_another_space(rays, fmt::format("They point along {}, and the camera looks along {}.",
                                              short_vector_text(first.reported.direction),
                                              short_vector_text(first.correct.direction)));
  }
  const auto start = common_point(rays);
  if (!start) return std::nullopt;
  constexpr double fitted_margin = 1.5;  // the fitted rotation has some error of its own
  for (const double determinant : {1.0, -1.0}) {
    const glm::dmat3 rotation = best_rotation(rays, determinant);
    if (maps_directions(rotation, rays, fitted_margin)) return describe_rigid_motion(rays, rotation, *start);
  }
  return std::nullopt;
}

std::optional<FaultDescription> detect_linear_map(RayPairs rays) {
  const auto start = common_point(rays);
  if (!start || camera_of(rays).orthographic || !fits_a_linear_map(rays)) return std::nullopt;
  if (all_pass_through(rays, camera_of(rays).matrices.eye())) {
    if (camera_of(rays).might_have_no_matrices) {
      const char* axes = camera_of(rays).is_left_handed()
                             ? "right = normalize(world_up × forward), and up = forward × right"
                             : "right = normalize(forward × world_up), and up = right × forward";
      return FaultDescription{FaultKind::matrix, "Your rays are built from the wrong axes.",
                              "They start at the eye, but the axes that give their directions are stretched, "
                              "swapped or not perpendicular.",
                              fmt::format("Use {}. The direction is forward + x·right + y·up.", axes)};
    }
    return FaultDescription{
        FaultKind::matrix, "Your rays are transformed by a wrong matrix.",
        "They start at the eye, and differ from the correct rays by a linear map that is not a rotation.",
        "Use V⁻¹ × P⁻¹ × (x, y, z, 1), and divide by w. Look for a transposed matrix, or for swapped axes."};
  }
  return in_another_space(
      rays, fmt::format("They are all stretched, and start at {}. They may be in a model's object space.",
                        short_vector_text(*start)));
}

}  // namespace pickray
