#include "diagnose/fault/click.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace pickray {
namespace {

// The error that computing in floats adds to a direction, once it is normalised.
double float_error_of_direction(double length, const ReportedCamera& camera) {
  // A short direction may be the difference of two points near the eye. Each point is rounded to a float,
  // which adds an error in proportion to its distance from the world's origin. float_arithmetic_error is for
  // a whole chain of operations, and one rounding adds about a tenth as much.
  constexpr double one_rounding_fraction = 0.1;
  constexpr double greatest_error = 1e-3;  // about a pixel; more than that is a fault, whatever its cause
  const double from_subtraction =
      one_rounding_fraction * glm::length(camera.matrices.eye()) / std::min(length, 1.0);
  return std::min(float_arithmetic_error * (1 + from_subtraction), greatest_error);
}

bool is_absent_or_finite(const std::optional<RoundedVector>& vector) {
  return !vector || std::isfinite(glm::length(vector->value));
}

}  // namespace

bool Click::is_finite() const {
  return is_absent_or_finite(direction) && is_absent_or_finite(origin) && is_absent_or_finite(point);
}

Click click_of(const ReportedClick& reported, const ReportedCamera& camera) {
  Click click{.camera = &camera,
              .cursor = camera.flip_if_from_bottom(reported.cursor),
              .origin = reported.origin,
              .point = reported.point,
              .surface = reported.surface,
              .has_two_decimals = reported.has_two_decimals,
              .point_is_from_far_entry = reported.point_is_from_far_entry,
              .is_on_background = reported.meant == no_object};

  if (reported.direction) {
    const double length = glm::length(reported.direction->value);
    const glm::dvec3 rounding = reported.direction->error / length;
    click.direction = {reported.direction->value / length,
                       rounding + float_error_of_direction(length, camera)};
    click.direction_rounding = std::max({rounding.x, rounding.y, rounding.z});
  }
  return click;
}

std::string name_of(const Click& click) {
  const glm::dvec2 cursor = click.camera->flip_if_from_bottom(click.cursor);
  return fmt::format("click {}, at ({:g}, {:g})", click.index + 1, cursor.x, cursor.y);
}

std::optional<glm::dvec2> cursor_picked_by(const Line& ray, const ReportedCamera& camera) {
  constexpr double least_forward_component = 1e-6;  // with less, the ray is parallel to the image plane
  const Matrices& m = camera.matrices;
  const glm::dvec3 origin(m.view * glm::dvec4(ray.origin, 1));
  const glm::dvec3 direction(m.view * glm::dvec4(ray.direction, 0));
  if (!(direction.z * camera.forward_z > least_forward_component)) return std::nullopt;

  // If a ray does not start at the eye, its points are drawn at different pixels, so one point has to be
  // chosen. Scenes are usually near the world's origin, so use the point whose view depth equals the eye's
  // distance from that origin.
  const double depth = std::max(glm::length(glm::dvec3(m.view[3])), 1.0);
  const glm::dvec3 point = origin + direction * ((depth * camera.forward_z - origin.z) / direction.z);
  const glm::dvec2 image_point = glm::dvec2(point) / (camera.orthographic ? 1 : depth);
  const glm::dvec2 cursor = camera.cursor_of(camera.ndc_from_image(m, image_point));
  return std::isfinite(cursor.x + cursor.y) ? std::optional(cursor) : std::nullopt;
}

}  // namespace pickray
