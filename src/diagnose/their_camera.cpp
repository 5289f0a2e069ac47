#include "diagnose/their_camera.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "files/text.hpp"

namespace pickray {

glm::dvec2 TheirCamera::from_top(glm::dvec2 cursor) const {
  return {cursor.x, cursor_from_bottom ? window.y - cursor.y : cursor.y};
}

glm::dvec2 TheirCamera::ndc_of(glm::dvec2 from_top_left) const {
  return (2.0 * (from_top_left - corner) / size - 1.0) * glm::dvec2(1, ndc_y_up ? -1 : 1);
}

glm::dvec2 TheirCamera::cursor_of(glm::dvec2 ndc) const {
  return corner + (ndc * glm::dvec2(1, ndc_y_up ? -1 : 1) + 1.0) * size / 2.0;
}

// Only the rows of P for x, y and w are used. The one for depth loses most to rounding, and no ray needs it.
glm::dvec2 TheirCamera::on_image(const Matrices& m, glm::dvec2 ndc) const {
  const glm::dvec4 centre = m.projection * glm::dvec4(0, 0, orthographic ? 0 : forward_z, 1);
  return glm::inverse(glm::dmat2(m.projection)) * (ndc * centre.w - glm::dvec2(centre));
}

glm::dvec2 TheirCamera::ndc_from_image(const Matrices& m, glm::dvec2 place) const {
  const glm::dvec4 clip = m.projection * glm::dvec4(place, orthographic ? 0 : forward_z, 1);
  return glm::dvec2(clip) / clip.w;
}

Line TheirCamera::ray_through(const Matrices& m, glm::dvec2 ndc) const {
  const glm::dvec2 place = on_image(m, ndc);
  const glm::dvec4 start(orthographic ? place : glm::dvec2(0), 0, 1);
  const glm::dvec4 way(orthographic ? glm::dvec2(0) : place, forward_z, 0);
  return {glm::dvec3(m.camera * start), glm::normalize(glm::dvec3(m.camera * way))};
}

double TheirCamera::depth_at(const Matrices& m, double ndc_z) const {
  const glm::dmat4& p = m.projection;
  return forward_z * (ndc_z * p[3][3] - p[3][2]) / (p[2][2] - ndc_z * p[2][3]);
}

CameraSetup setup_like(const TheirCamera& camera) {
  const Matrices& m = camera.printed;
  const int lowest = camera.lowest_ndc_z.value_or(camera.forward_z < 0 && camera.ndc_y_up ? -1 : 0);
  CameraSetup setup;
  setup.convention = camera.is_left_handed() ? Convention::direct3d
                     : lowest == 0           ? Convention::vulkan
                                             : Convention::opengl;

  const auto whole = [](glm::dvec2 v, double least) {
    return glm::ivec2(glm::clamp(glm::round(v), least, 32768.0));
  };
  const glm::ivec2 framebuffer = whole(camera.window * camera.density, 1);
  const glm::ivec2 corner = whole(camera.corner * camera.density, -32768);
  const glm::ivec2 size = whole(camera.size * camera.density, 1);
  const int y = setup.rules().origin_at_top ? corner.y : framebuffer.y - corner.y - size.y;
  setup.screen = {whole(camera.window, 1), framebuffer, {corner.x, y, size.x, size.y}};

  const glm::dvec3 forward = glm::normalize(glm::dvec3(m.camera[2])) * static_cast<double>(camera.forward_z);
  setup.pose = {m.eye(), m.eye() + forward, glm::normalize(glm::dvec3(m.camera[1]))};

  const glm::dvec2 centre = camera.on_image(m, {0, 0});
  const glm::dvec2 half = glm::abs(camera.on_image(m, {1, 1}) - centre);
  const double near = camera.depth_at(m, camera.near_z(lowest));
  const double far = camera.depth_at(m, camera.far_z(lowest));
  setup.lens = {.orthographic = camera.orthographic,
                .fov_degrees = std::clamp(2 * glm::degrees(std::atan(half.y)), 0.01, 179.0),
                .ortho_height = camera.orthographic ? 2 * half.y : Lens().ortho_height,
                .near_depth = std::abs(near) < 1e9 && (near > 0 || camera.orthographic) ? near : 0.1,
                .reversed_z = camera.reversed_z,
                .shift = glm::clamp(centre / half / 2.0, -2.0, 2.0) + 0.0};
  const bool finite = far > setup.lens.near_depth && far < 1e9;
  setup.lens.far_depth = finite ? far : camera.orthographic ? setup.lens.near_depth + 100 : HUGE_VAL;
  return setup;
}

std::string words_for(glm::dvec3 point) {
  const glm::dvec3 p = glm::round(point * 100.0) / 100.0 + 0.0;
  return replace_all(fmt::format("({:.9g}, {:.9g}, {:.9g})", p.x, p.y, p.z), "-", "−");
}

std::vector<std::string> describe(const TheirCamera& camera) {
  const CameraSetup setup = setup_like(camera);
  const glm::dvec2 half =
      glm::abs(camera.on_image(camera.printed, {1, 1}) - camera.on_image(camera.printed, {0, 0}));
  const char* depths = !camera.lowest_ndc_z ? "range unknown" : *camera.lowest_ndc_z < 0 ? "−1..1" : "0..1";
  const bool mirrored = glm::determinant(camera.printed.view) < 0;
  return {fmt::format("{}-handed{}, looking along {}z", camera.is_left_handed() ? "Left" : "Right",
                      mirrored ? " with a mirrored view matrix" : "", camera.forward_z < 0 ? "−" : "+"),
          fmt::format("NDC y {}; depth {}{}",

                      camera.ndc_y_up ? "up" : "down", depths, camera.reversed_z ? ", reversed" : ""),
          camera.by_rows ? "Matrices for column vectors, printed by rows"
                         : "Matrices with the translation printed last",
          fmt::format("{}, aspect {:.4g}; eye {}",
                      camera.orthographic ? fmt::format("Orthographic, {:.4g} high", setup.lens.ortho_height)
                                          : fmt::format("{:.3g}° vertical", setup.lens.fov_degrees),
                      half.x / half.y, words_for(setup.pose.position)),
          fmt::format(
              "Window {:g}×{:g}{}{}; cursor from the {} left", camera.window.x, camera.window.y,
              camera.density == glm::dvec2(1) ? "" : fmt::format(" at density {:.3g}", camera.density.x),
              camera.size == camera.window ? ""
                                           : fmt::format(", view {:g}×{:g} at ({:g}, {:g})", camera.size.x,
                                                         camera.size.y, camera.corner.x, camera.corner.y),
              camera.cursor_from_bottom ? "bottom" : "top")};
}

}  // namespace pickray
