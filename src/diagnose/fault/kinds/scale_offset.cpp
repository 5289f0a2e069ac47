// Faults in which the picked cursor is scale · cursor + offset on each axis. Where the scale or the offset
// equals a number from the user's own window, the description says so, because that points to the cause.
#include <fmt/format.h>

#include <algorithm>

#include "diagnose/fault/cursor_fix.hpp"
#include "diagnose/fault/kinds/cursor_pairs.hpp"
#include "diagnose/fault/kinds/named_numbers.hpp"
#include "explain/numbers.hpp"

namespace pickray {
namespace {

// Along one axis, picked = scale · clicked + offset.
struct AxisMap {
  double scale, offset;
  double error_at_midpoint;  // picked − clicked, halfway between the lowest and the highest click
  double scale_tolerance, offset_tolerance;

  bool has_scale(double value) const { return std::abs(scale - value) <= scale_tolerance; }
  bool is_constant() const { return has_scale(0) && !has_scale(1); }
  bool may_be_identity() const { return has_scale(1) && std::abs(error_at_midpoint) <= offset_tolerance; }
  double picked_for(double clicked) const { return scale * clicked + offset; }
};

std::optional<AxisMap> fit_axis(const std::vector<CursorPair>& pairs, int axis) {
  const auto [low, high] =
      std::ranges::minmax_element(pairs, {}, [&](const CursorPair& pair) { return pair.clicked[axis]; });
  const double middle = (low->clicked[axis] + high->clicked[axis]) / 2;
  const double half_range = std::max(high->clicked[axis] - middle, 1.0);
  const auto terms = [&](const CursorPair& pair) {
    return glm::dvec3(1, (pair.clicked[axis] - middle) / half_range, 0);
  };
  const glm::dvec3 coefficients = fit_error_terms(pairs, axis, terms);
  const double scale = 1 + coefficients.y / half_range;

  constexpr double fitted_margin = 1.5;  // the fitted line has some error of its own
  for (const CursorPair& pair : pairs) {
    const double tolerance = fitted_margin * pair.tolerance * std::max(1.0, std::abs(scale));
    if (!(std::abs(glm::dot(coefficients, terms(pair)) - pair.error(axis)) <= tolerance)) return std::nullopt;
  }
  // A program may be one pixel off, or may use a size that is one pixel off.
  constexpr double least_scale_tolerance = 0.001;
  constexpr double least_offset_tolerance = 1.5;
  const double best_tolerance = std::ranges::min_element(pairs, {}, &CursorPair::tolerance)->tolerance;
  return AxisMap{.scale = scale,
                 .offset = coefficients.x - coefficients.y * middle / half_range,
                 .error_at_midpoint = coefficients.x,
                 .scale_tolerance = least_scale_tolerance + best_tolerance / half_range,
                 .offset_tolerance = least_offset_tolerance + 2 * best_tolerance};
}

// For an axis whose scale is 1.
std::string describe_offset(const ReportedCamera& camera, int axis, const AxisMap& map) {
  const double middle = camera.viewport_middle()[axis];
  const double offset = map.picked_for(middle) - middle;
  if (std::abs(offset) <= map.offset_tolerance) return "the position that your ray picks is correct.";
  constexpr double well_measured_scale = 0.05;  // only then can the offset be called constant
  const char* subject = map.scale_tolerance < well_measured_scale ? "the picked position is always"
                                                                  : "at these clicks the picked position is";
  const char* positive = axis == 0 ? "right" : "down";
  const char* negative = axis == 0 ? "left" : "up";
  return fmt::format("{} {:.0f} px too far {}.{}", subject, std::abs(offset),
                     offset > 0 ? positive : negative,
                     sentence_naming(std::abs(offset), map.offset_tolerance, named_offsets(camera, axis)));
}

std::string describe_scale(const ReportedCamera& camera, int axis, const AxisMap& map) {
  if (map.has_scale(-1)) return "the picked position moves the wrong way.";
  const double size = std::abs(map.scale);
  return fmt::format(
      "the picked position moves {} times as far as the cursor{}.{}", format_number(size, 3),
      map.scale < 0 ? ", and the wrong way" : "",
      sentence_naming(size, map.scale_tolerance * std::max(size, 1.0), named_scales(camera, axis)));
}

// If the viewport's corner is not subtracted, a click on the window's edge picks the viewport's edge.
bool ignores_corner(const ReportedCamera& camera, int axis, const AxisMap& map) {
  return std::abs(camera.viewport_corner[axis]) > map.offset_tolerance &&
         std::abs(map.picked_for(0) - camera.viewport_corner[axis]) <= map.offset_tolerance;
}

std::string describe_axis(const ReportedCamera& camera, int axis, const AxisMap& map) {
  if (map.has_scale(1)) return describe_offset(camera, axis, map);
  if (map.is_constant()) return "the picked position does not follow the cursor at all.";
  std::string text = describe_scale(camera, axis, map);
  const double fixed_point = map.offset / (1 - map.scale);
  const double tolerance = map.offset_tolerance / std::min(std::abs(1 - map.scale), 1.0);
  if (const auto place = name_of_number(fixed_point, tolerance, named_positions(camera, axis)))
    return fmt::format("{} The picked position is correct only at {}.", text, *place);
  if (ignores_corner(camera, axis, map)) return text;
  return fmt::format("{} The picked position is correct only at {} = {}.", text, axis == 0 ? 'x' : 'y',
                     format_number(camera.flip_if_from_bottom(glm::dvec2(fixed_point))[axis], 0));
}

// If the scaling is centred on the middle of the viewport, the mistake is more often in the projection than
// in the cursor.
bool scales_about_middle(const ReportedCamera& camera, const AxisMap& x, const AxisMap& y) {
  const glm::dvec2 middle = camera.viewport_middle();
  const glm::dvec2 picked(x.picked_for(middle.x), y.picked_for(middle.y));
  return x.scale > 0 && y.scale > 0 &&
         glm::distance(picked, middle) <= x.offset_tolerance + y.offset_tolerance;
}

}  // namespace

std::optional<FaultDescription> detect_scale_offset(RayPairs rays) {
  const ReportedCamera& camera = camera_of(rays);
  const auto pairs = cursor_pairs_of(rays);
  if (!pairs) return std::nullopt;
  const auto x = fit_axis(*pairs, 0);
  const auto y = fit_axis(*pairs, 1);
  if (!x || !y) return std::nullopt;
  // With coarse numbers, another kind of fault can seem to fit a scale of 1 and an offset of 0.
  if (rays.size() >= clicks_for_any_kind && x->may_be_identity() && y->may_be_identity()) return std::nullopt;
  if (x->is_constant() && y->is_constant()) {
    return FaultDescription{FaultKind::scale_offset, "Your ray does not follow the cursor.",
                            "It is the same for every click.", cursor_conversion_fix(camera)};
  }
  std::string details = fmt::format("Horizontally, {}\nVertically, {}", describe_axis(camera, 0, *x),
                                    describe_axis(camera, 1, *y));
  if (ignores_corner(camera, 0, *x) || ignores_corner(camera, 1, *y))
    details += "\nYour program does not subtract the viewport's corner from the cursor.";
  if (camera.is_2d || !scales_about_middle(camera, *x, *y)) {
    return FaultDescription{FaultKind::scale_offset, "Your rays belong to a different cursor position.",
                            details, cursor_conversion_fix(camera)};
  }
  const glm::dvec2 half_size = camera.image_rectangle(camera.matrices).half_size;
  return FaultDescription{FaultKind::scale_offset, "Your rays spread out by the wrong amount.", details,
                          fmt::format("To get a view-space point, multiply NDC x by {:.4g} and NDC y by "
                                      "{:.4g}. Those numbers come from the projection that you draw with.",
                                      half_size.x, half_size.y)};
}

}  // namespace pickray
