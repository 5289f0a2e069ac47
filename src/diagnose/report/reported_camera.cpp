#include "diagnose/report/reported_camera.hpp"

namespace pickray {

glm::dvec2 ReportedCamera::flip_if_from_bottom(glm::dvec2 cursor) const {
  return {cursor.x, cursor_from_bottom ? window.y - cursor.y : cursor.y};
}

glm::dvec2 ReportedCamera::ndc_of(glm::dvec2 cursor) const {
  return (2.0 * (cursor - viewport_corner) / viewport_size - 1.0) * glm::dvec2(1, ndc_y_up ? -1 : 1);
}

glm::dvec2 ReportedCamera::cursor_of(glm::dvec2 ndc) const {
  return viewport_corner + (ndc * glm::dvec2(1, ndc_y_up ? -1 : 1) + 1.0) * viewport_size / 2.0;
}

// This uses only the rows of P for x, y and w. The row for z suffers most from rounding, and no ray needs it.
glm::dvec2 ReportedCamera::image_from_ndc(const Matrices& m, glm::dvec2 ndc) const {
  const glm::dvec4 on_axis = m.projection * glm::dvec4(0, 0, orthographic ? 0 : forward_z, 1);
  return glm::inverse(glm::dmat2(m.projection)) * (ndc * on_axis.w - glm::dvec2(on_axis));
}

glm::dvec2 ReportedCamera::ndc_from_image(const Matrices& m, glm::dvec2 image_point) const {
  const glm::dvec4 clip = m.projection * glm::dvec4(image_point, orthographic ? 0 : forward_z, 1);
  return glm::dvec2(clip) / clip.w;
}

ImageRectangle ReportedCamera::image_rectangle(const Matrices& m) const {
  const glm::dvec2 centre = image_from_ndc(m, {0, 0});
  return {centre, glm::abs(image_from_ndc(m, {1, 1}) - centre)};
}

double ReportedCamera::fov_y_degrees() const {
  return 2 * glm::degrees(std::atan(image_rectangle(matrices).half_size.y));
}

double ReportedCamera::projection_aspect() const {
  // A 2D program may stretch its view matrix instead, so this measures the image in the world.
  const auto edge_length = [&](glm::dvec2 ndc) {
    const glm::dvec2 edge = image_from_ndc(matrices, ndc) - image_from_ndc(matrices, {0, 0});
    return glm::length(matrices.inverse_view * glm::dvec4(edge, 0, 0));
  };
  return edge_length({1, 0}) / edge_length({0, 1});
}

Line ReportedCamera::ray_through(const Matrices& m, glm::dvec2 ndc) const {
  const glm::dvec2 image_point = image_from_ndc(m, ndc);
  const glm::dvec4 origin(orthographic ? image_point : glm::dvec2(0), 0, 1);
  const glm::dvec4 direction(orthographic ? glm::dvec2(0) : image_point, forward_z, 0);
  return {glm::dvec3(m.inverse_view * origin), glm::normalize(glm::dvec3(m.inverse_view * direction))};
}

// This solves ndc_z = clip.z / clip.w for a point on the camera's z axis.
double ReportedCamera::view_depth_at(const Matrices& m, double ndc_z) const {
  const glm::dmat4& p = m.projection;
  return forward_z * (ndc_z * p[3][3] - p[3][2]) / (p[2][2] - ndc_z * p[2][3]);
}

double ReportedCamera::ndc_z_at(const Matrices& m, double view_depth) const {
  const glm::dvec4 clip = m.projection * glm::dvec4(0, 0, forward_z * view_depth, 1);
  return clip.z / clip.w;
}

}  // namespace pickray
