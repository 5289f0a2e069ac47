#include "diagnose/fault/cursor_fix.hpp"

#include <fmt/format.h>

#include "files/text.hpp"

namespace pickray {
namespace {

// A 2D program usually goes from the cursor to the world in one step, with no NDC.
std::optional<std::string> cursor_to_2d_world_fix(const ReportedCamera& camera) {
  const auto world_at = [&](glm::dvec2 cursor) {
    return glm::dvec2(
        camera.ray_through(camera.matrices, camera.ndc_of(camera.flip_if_from_bottom(cursor))).origin);
  };
  const bool is_rotated = camera.matrices.view[0][1] != 0 || camera.matrices.projection[0][1] != 0;
  if (!camera.is_2d || is_rotated) return std::nullopt;
  const glm::dvec2 corner = world_at({0, 0});
  const glm::dvec2 scale = world_at({1, 1}) - corner;
  const auto formula = [&](int axis) {
    constexpr double hundredths = 100;
    const double offset =
        std::round(hundredths * corner[axis]) / hundredths + 0.0;  // adding 0 turns −0 into 0
    return replace_all(fmt::format("{0} = {1:.6g} {2} {3:.4g}·cursor.{0}", axis == 0 ? 'x' : 'y', offset,
                                   scale[axis] < 0 ? "-" : "+", std::abs(scale[axis])),
                       "-", "−");
  };
  return fmt::format(
      "For this camera, the point in the world is {} and {}. In each formula, the first number is the world "
      "position of the window's corner. The second is the size of one window unit in the world.",
      formula(0), formula(1));
}

}  // namespace

std::string cursor_conversion_fix(const ReportedCamera& camera) {
  if (const auto fix = cursor_to_2d_world_fix(camera)) return *fix;
  // The formula that gives 0 at one edge of the viewport, and 2 at the other.
  const auto zero_to_two = [](char axis, double corner, double size) {
    if (corner == 0) return fmt::format("2 cursor.{}/{:g}", axis, size);
    return fmt::format("2 (cursor.{} {} {:g})/{:g}", axis, corner > 0 ? "−" : "+", std::abs(corner), size);
  };
  const double gap_below = camera.window.y - camera.viewport_corner.y - camera.viewport_size.y;
  const std::string x = zero_to_two('x', camera.viewport_corner.x, camera.viewport_size.x);
  const std::string y = zero_to_two('y', camera.cursor_from_bottom ? gap_below : camera.viewport_corner.y,
                                    camera.viewport_size.y);
  const bool needs_flip = camera.cursor_from_bottom != camera.ndc_y_up;
  return fmt::format("Compute NDC as x = {} − 1, and y = {}.", x, needs_flip ? "1 − " + y : y + " − 1");
}

}  // namespace pickray
