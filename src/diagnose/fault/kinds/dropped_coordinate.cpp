// Points that would be correct, if one of their coordinates had not been set to 0.
#include <fmt/format.h>

#include <algorithm>

#include "diagnose/fault/kinds/kinds.hpp"

namespace pickray {
namespace {

bool has_lost_coordinate(const Click& click, int axis) {
  const RoundedVector point = click.point.value_or(RoundedVector());
  if (point.value[axis] != 0) return false;
  // Put the coordinate back, from the surface or from the nearest place on the ray, and see if that fits.
  const Line ray = click.correct_ray();
  glm::dvec3 flat_direction = ray.direction;
  flat_direction[axis] = 0;
  const double distance =
      glm::dot(point.value - ray.origin, flat_direction) / glm::dot(flat_direction, flat_direction);
  RoundedVector whole = point;
  whole.value[axis] = click.surface ? click.surface->value[axis] : ray.at(distance)[axis];
  return expected_correct_ray(click, one_pixel_tolerance).passes_through(whole);
}

}  // namespace

std::optional<FaultDescription> dropped_coordinate(Clicks clicks) {
  std::vector<Click> with_points;
  std::ranges::copy_if(clicks, std::back_inserter(with_points),
                       [](const Click& click) { return click.point.has_value(); });
  const auto is_on_ray = [](const Click& click) {
    return expected_correct_ray(click, one_pixel_tolerance)
        .passes_through(click.point.value_or(RoundedVector()));
  };
  const auto has_wrong_direction = [](const Click& click) {
    return click.direction && !ray_is_correct(click);
  };
  if (std::ranges::all_of(with_points, is_on_ray) || std::ranges::any_of(clicks, has_wrong_direction))
    return std::nullopt;
  if (with_points.size() < 2 && !with_points.front().surface) return std::nullopt;
  for (int axis = 2; axis >= 0; --axis) {
    if (!std::ranges::all_of(with_points,
                             [&](const Click& click) { return has_lost_coordinate(click, axis); }))
      continue;
    const char name = std::string_view("xyz")[static_cast<std::size_t>(axis)];
    return FaultDescription{
        FaultKind::depth, fmt::format("The {} coordinate of your points is dropped.", name),
        fmt::format("In every point, {} is exactly 0. The other two coordinates are those of a point on the "
                    "correct ray.",
                    name),
        fmt::format("Look for a place where the point is stored in a 2D vector, or a line that sets {0} to "
                    "0. To get the point on the plane {0} = 0, intersect the ray with that plane.",
                    name)};
  }
  return std::nullopt;
}

}  // namespace pickray
