// An object in a report. The questions in grading/ use the same type.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "geometry/surface.hpp"

namespace pickray {

inline constexpr std::string_view no_object = "none";

// A plane here has no edges.
struct PlaneShape {
  glm::dvec3 point, normal;
};

struct SphereShape {
  glm::dvec3 centre;
  double radius;
};

// It is in the object's own space. Do not reorder the types: the assignment's questions send a type's index
// as the shape's number.
using ReportedShape = std::variant<PlaneShape, SphereShape, Bounds, std::vector<Triangle>>;

struct ReportedObject {
  std::string name;
  ReportedShape shape;
  glm::dmat4 model{1};                    // for column vectors
  std::optional<ReportedShape> bounds{};  // the sphere or box that the program tests first
  double tolerance = 0;                   // how far rounding may have moved its surface, in world units
};

// Clicks share their objects, which may have many triangles.
using ReportedObjects = std::vector<std::shared_ptr<const ReportedObject>>;

// In the object's own space. For a plane, it holds only the plane's point.
Bounds box_around(const ReportedShape& shape);

// An object's name in quotes, cut short if it is long. For `no_object` it is the word "nothing".
std::string quoted_name(std::string_view name);

}  // namespace pickray
