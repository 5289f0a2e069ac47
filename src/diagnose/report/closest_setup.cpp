// Converts a reported camera to one of pickray's own, within the limits that a scene file has.
#include <algorithm>

#include "diagnose/report/reported_camera.hpp"

namespace pickray {
namespace {

Screen closest_screen(const ReportedCamera& camera, const ConventionRules& rules) {
  constexpr double largest_window = 32768;
  const auto rounded = [&](glm::dvec2 v, double least) {
    return glm::ivec2(glm::clamp(glm::round(v), least, largest_window));
  };
  const glm::ivec2 framebuffer = rounded(camera.window * camera.pixel_ratio, 1);
  const glm::ivec2 corner = rounded(camera.viewport_corner * camera.pixel_ratio, -largest_window);
  const glm::ivec2 size = rounded(camera.viewport_size * camera.pixel_ratio, 1);
  const int y = rules.origin_at_top ? corner.y : framebuffer.y - corner.y - size.y;
  return {rounded(camera.window, 1), framebuffer, {corner.x, y, size.x, size.y}};
}

Lens closest_lens(const ReportedCamera& camera, int lowest_ndc_z) {
  constexpr double least_fov_degrees = 0.01;
  constexpr double greatest_fov_degrees = 179;
  constexpr double greatest_shift = 2;
  constexpr double infinite_depth = 1e9;  // a plane beyond this is at infinity; only rounding made it finite
  // These stand in for clipping planes that cannot be read. No ray depends on them.
  constexpr double usual_near_depth = 0.1;
  constexpr double usual_ortho_range = 100;

  const auto [centre, half_size] = camera.image_rectangle(camera.matrices);
  Lens lens{.orthographic = camera.orthographic, .reversed_z = camera.reversed_z};
  lens.fov_degrees = std::clamp(camera.fov_y_degrees(), least_fov_degrees, greatest_fov_degrees);
  if (camera.orthographic) lens.ortho_height = 2 * half_size.y;
  lens.shift =
      glm::clamp(centre / half_size / 2.0, -greatest_shift, greatest_shift) + 0.0;  // turns −0 into 0

  const double near = camera.near_depth(lowest_ndc_z);
  const bool near_is_usable = std::abs(near) < infinite_depth && (near > 0 || camera.orthographic);
  lens.near_depth = near_is_usable ? near : usual_near_depth;

  lens.far_depth = camera.far_depth(lowest_ndc_z);
  const bool far_is_usable = lens.far_depth > lens.near_depth && lens.far_depth < infinite_depth;
  if (!far_is_usable) lens.far_depth = camera.orthographic ? lens.near_depth + usual_ortho_range : HUGE_VAL;
  return lens;
}

}  // namespace

CameraSetup closest_setup(const ReportedCamera& camera) {
  if (camera.setup_from_flags) return *camera.setup_from_flags;
  const bool looks_like_opengl = camera.forward_z < 0 && camera.ndc_y_up;
  const int lowest_ndc_z = camera.lowest_ndc_z.value_or(looks_like_opengl ? -1 : 0);
  Convention convention = lowest_ndc_z == 0 ? Convention::vulkan : Convention::opengl;
  if (camera.is_left_handed()) convention = Convention::direct3d;

  const Matrices& m = camera.matrices;
  const glm::dvec3 forward =
      glm::normalize(glm::dvec3(m.inverse_view[2])) * static_cast<double>(camera.forward_z);
  const Pose pose{m.eye(), m.eye() + forward, glm::normalize(glm::dvec3(m.inverse_view[1]))};
  return {convention, closest_screen(camera, rules_of(convention)), pose, closest_lens(camera, lowest_ndc_z)};
}

}  // namespace pickray
