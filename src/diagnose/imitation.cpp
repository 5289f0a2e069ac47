#include "diagnose/imitation.hpp"

namespace pickray {
namespace {

// Where in the view the program takes the cursor to be, from the window's top left.
glm::dvec2 believed_cursor(const Imitation& program, const TheirCamera& camera, glm::dvec2 cursor) {
  using enum Mistake;
  const auto makes = [&](Mistake mistake) { return program.mistakes.has(mistake); };
  glm::dvec2 corner = camera.corner;
  glm::dvec2 size = camera.size;
  if (makes(y_not_flipped) && !program.within_view) cursor.y = camera.window.y - cursor.y;
  if (program.from_bottom) {
    cursor.y = camera.window.y - cursor.y;
    corner.y = camera.window.y - corner.y - size.y;
  }

  glm::dvec2 scale(1);
  if (makes(window_units)) scale /= camera.density;
  if (makes(density_twice)) scale *= camera.density;
  if (makes(viewport_origin_in_pixels)) corner *= camera.density;
  if (makes(viewport_origin_ignored) || makes(window_for_viewport)) corner = {0, 0};
  if (makes(window_for_viewport)) size = camera.window;
  glm::dvec2 fraction = (program.within_view ? (cursor - corner) * scale : cursor * scale - corner) / size;

  if (program.from_bottom != (makes(y_not_flipped) && program.within_view)) fraction.y = 1 - fraction.y;
  return camera.corner + fraction * camera.size;
}

// Half the width and half the height of the program's image window, given the right ones.
glm::dvec2 believed_window(const Imitation& program, const TheirCamera& camera, glm::dvec2 half) {
  using enum Mistake;
  const auto makes = [&](Mistake mistake) { return program.mistakes.has(mistake); };
  double aspect = half.x / half.y;
  if (makes(aspect_stale)) aspect = program.stale_aspect;
  if (makes(aspect_inverted)) aspect = 1 / aspect;
  if (makes(aspect_truncated))
    aspect =
        std::floor(makes(aspect_inverted) ? camera.size.y / camera.size.x : camera.size.x / camera.size.y);
  if (makes(aspect_ignored)) aspect = 1;

  bool horizontal = program.horizontal_angle && !camera.orthographic;
  double k = horizontal ? half.x : half.y;
  if (!camera.orthographic) {
    const double angle = std::atan(k) * (makes(fov_not_halved) ? 2 : 1);
    k = std::tan(makes(fov_in_degrees) ? glm::degrees(angle) : angle);
    horizontal = horizontal != makes(fov_axis_swapped);
  }
  half = horizontal ? glm::dvec2(k, k / aspect) : glm::dvec2(k * aspect, k);
  if (makes(projection_left_out)) half = {1, 1};
  if (makes(vertical_uses_width)) half.y = half.x;
  return half;
}

}  // namespace

RayMaker Imitation::maker_for(const TheirCamera& camera) const {
  return [this, &camera](const Matrices& m, glm::dvec2 cursor) {
    const glm::dvec2 centre = camera.on_image(m, {0, 0});
    const glm::dvec2 half = glm::abs(camera.on_image(m, {1, 1}) - centre);
    const glm::dvec2 place = camera.on_image(m, camera.ndc_of(believed_cursor(*this, camera, cursor)));
    const glm::dvec2 ndc = camera.ndc_from_image(m, place * believed_window(*this, camera, half) / half);
    return build ? build(camera, m, ndc) : camera.ray_through(m, ndc);
  };
}

Stage stage_of(Mistake mistake) {
  using enum Mistake;
  constexpr MistakeSet of_cursor{y_not_flipped,       window_units,  viewport_origin_ignored,
                                 window_for_viewport, density_twice, viewport_origin_in_pixels};
  constexpr MistakeSet of_lens{aspect_ignored, aspect_inverted,     aspect_truncated,
                               aspect_stale,   fov_axis_swapped,    fov_not_halved,
                               fov_in_degrees, vertical_uses_width, projection_left_out};
  constexpr MistakeSet of_depth{depth_range, depth_as_distance, length_as_depth};
  if (of_cursor.has(mistake)) return Stage::cursor;
  if (of_lens.has(mistake)) return Stage::lens;
  return of_depth.has(mistake) ? Stage::depth : Stage::ray;
}

}  // namespace pickray
