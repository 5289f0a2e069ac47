#include "diagnose/fault/kinds/cursor_pairs.hpp"

#include <algorithm>

namespace pickray {
namespace {

// How far the picked cursor moves if the ray moves by its tolerance, along each of the camera's two axes.
double picked_cursor_tolerance(const RayPair& ray, const Line& line, glm::dvec2 picked) {
  const ReportedCamera& camera = *ray.click->camera;
  const double step = camera.orthographic
                          ? ray.tolerance.distance + ray.expected.distance_tolerance_at(ray.reported.origin)
                          : ray.tolerance.angle;
  double tolerance = 0;
  for (int axis = 0; axis < 2; ++axis) {
    Line moved = line;
    (camera.orthographic ? moved.origin : moved.direction) +=
        step * glm::normalize(glm::dvec3(camera.matrices.inverse_view[axis]));
    tolerance += glm::distance(cursor_picked_by(moved, camera).value_or(picked), picked);
  }
  // Far outside the viewport, a small rotation moves the cursor a long way.
  constexpr double least_cosine = 0.05;  // 87° from the middle of the viewport
  const double cosine = glm::dot(line.direction, camera.ray_through(camera.matrices, {0, 0}).direction);
  return tolerance / std::max(cosine, least_cosine);
}

}  // namespace

std::optional<std::vector<CursorPair>> cursor_pairs_of(RayPairs rays) {
  const ReportedCamera& camera = camera_of(rays);
  std::vector<CursorPair> pairs;
  for (const RayPair& ray : rays) {
    const bool is_camera_ray =
        camera.orthographic
            ? glm::distance(ray.reported.direction, ray.correct.direction) <= ray.tolerance.angle
            : passes_through(ray, ray.correct.origin);
    // All rays share one origin (perspective) or one direction (orthographic). Use its exact value instead
    // of the rounded one.
    const Line line = camera.orthographic ? Line{ray.reported.origin, ray.correct.direction}
                                          : Line{ray.correct.origin, ray.reported.direction};
    const auto picked = cursor_picked_by(line, camera);
    if (!is_camera_ray || !picked) return std::nullopt;
    pairs.push_back({ray.click->cursor, *picked, picked_cursor_tolerance(ray, line, *picked)});
  }
  return pairs;
}

glm::dvec3 fit_error_terms(const std::vector<CursorPair>& pairs, int axis, const ErrorTerms& terms) {
  glm::dmat3 normal_matrix(0);
  glm::dvec3 right_side(0);
  for (const CursorPair& pair : pairs) {
    const double weight = 1 / (pair.tolerance * pair.tolerance);
    normal_matrix += weight * glm::outerProduct(terms(pair), terms(pair));
    right_side += weight * terms(pair) * pair.error(axis);
  }
  constexpr double damping = 1e-11;  // keeps a coefficient at 0 if the clicks say nothing about its term
  const double trace = normal_matrix[0][0] + normal_matrix[1][1] + normal_matrix[2][2];
  return glm::inverse(normal_matrix + glm::dmat3(damping * trace)) * right_side;
}

}  // namespace pickray
