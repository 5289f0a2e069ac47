// Describes a reported camera in words, so that the user can check that it was read correctly.
#include <fmt/format.h>

#include "diagnose/report/reported_camera.hpp"
#include "files/text.hpp"

namespace pickray {
namespace {

std::string handedness_line(const ReportedCamera& camera) {
  const bool mirrored = glm::determinant(camera.matrices.view) < 0;
  return fmt::format("{}-handed{}, looking along {}z", camera.is_left_handed() ? "Left" : "Right",
                     mirrored ? " with a mirrored view matrix" : "", camera.forward_z < 0 ? "−" : "+");
}

std::string ndc_line(const ReportedCamera& camera) {
  const char* range = "range unknown";
  if (camera.lowest_ndc_z) range = *camera.lowest_ndc_z < 0 ? "−1..1" : "0..1";
  return fmt::format("NDC y {}; depth {}{}", camera.ndc_y_up ? "up" : "down", range,
                     camera.reversed_z ? ", reversed" : "");
}

std::string projection_line(const ReportedCamera& camera) {
  const CameraSetup setup = closest_setup(camera);
  const glm::dvec2 half_size = camera.image_rectangle(camera.matrices).half_size;
  const std::string extent = camera.orthographic
                                 ? fmt::format("Orthographic, {:.4g} high", setup.lens.ortho_height)
                                 : fmt::format("Field of view {:.3g}° vertical", camera.fov_y_degrees());
  return fmt::format("{}, aspect {:.4g}; eye {}", extent, half_size.x / half_size.y,
                     short_vector_text(setup.pose.position));
}

std::string window_line(const ReportedCamera& camera) {
  std::string line = fmt::format("Window {:g}×{:g}", camera.window.x, camera.window.y);
  if (camera.pixel_ratio != glm::dvec2(1)) line += fmt::format(", pixel ratio {:.3g}", camera.pixel_ratio.x);
  if (camera.viewport_size != camera.window)
    line += fmt::format(", viewport {:g}×{:g} at ({:g}, {:g})", camera.viewport_size.x,
                        camera.viewport_size.y, camera.viewport_corner.x, camera.viewport_corner.y);
  return fmt::format("{}; cursor from the {} left", line, camera.cursor_from_bottom ? "bottom" : "top");
}

}  // namespace

std::string short_vector_text(glm::dvec3 vector) {
  const glm::dvec3 v = glm::round(vector * 100.0) / 100.0 + 0.0;  // adding 0 turns −0 into 0
  return replace_all(fmt::format("({:.9g}, {:.9g}, {:.9g})", v.x, v.y, v.z), "-", "−");
}

std::vector<std::string> describe(const ReportedCamera& camera) {
  if (camera.source == CameraSource::look_at)
    return {camera.is_left_handed() ? "Left-handed, from eye, target and up"
                                    : "Right-handed, from eye, target and up",
            projection_line(camera), window_line(camera)};
  if (camera.is_2d) {
    const bool y_is_up =
        camera.ray_through(camera.matrices, camera.ndc_of(camera.viewport_corner)).origin.y >
        camera.ray_through(camera.matrices, camera.ndc_of(camera.viewport_corner + glm::dvec2(0, 1)))
            .origin.y;
    return {fmt::format("2D, with y pointing {} the screen", y_is_up ? "up" : "down"),
            projection_line(camera), window_line(camera)};
  }
  const char* layout =
      camera.printed_by_rows
          ? "Matrices for column vectors, printed by rows"
          : "Matrices for column vectors, printed by columns (or for row vectors, printed by rows)";
  if (camera.source == CameraSource::product) layout = "One matrix, the product of projection and view";
  return {handedness_line(camera), ndc_line(camera), layout, projection_line(camera), window_line(camera)};
}

}  // namespace pickray
