#include "diagnose/report/reported_object.hpp"

#include <fmt/format.h>

#include "files/text.hpp"

namespace pickray {

Bounds box_around(const ReportedShape& shape) {
  if (const auto* plane = std::get_if<PlaneShape>(&shape)) return {plane->point, plane->point};
  if (const auto* sphere = std::get_if<SphereShape>(&shape))
    return {sphere->centre - sphere->radius, sphere->centre + sphere->radius};
  if (const auto* box = std::get_if<Bounds>(&shape)) return *box;
  Bounds box;
  for (const Triangle& triangle : std::get<std::vector<Triangle>>(shape)) {
    for (const glm::dvec3 corner : triangle) box.include(corner);
  }
  return box;
}

std::string quoted_name(std::string_view name) {
  return name == no_object ? "nothing" : fmt::format("\"{:.40}\"", printable(std::string(name)));
}

}  // namespace pickray
