// One object in a scene: a surface, with its position, rotation and scale.
#pragma once

#include <array>
#include <filesystem>
#include <memory>
#include <string>

#include "geometry/surface.hpp"

namespace pickray {

enum class Shape { sphere, box, plane, torus, knot, terrain, mesh, triangle };

struct ShapeInfo {
  Shape key;
  std::string_view id;
  std::shared_ptr<const Surface> (*built_in)();  // null for a shape that needs a file
};

extern const std::array<ShapeInfo, 8> shapes;

const ShapeInfo& info_of(Shape shape);

struct Placement {
  static constexpr double smallest_scale = 1e-20;

  glm::dvec3 position{0};
  glm::dvec3 rotation_degrees{0};  // about x, then y, then z
  glm::dvec3 scale{1};             // may be negative, but not 0

  Transform<Space::world, Space::object> world_from_object() const;
  Transform<Space::object, Space::world> object_from_world() const;
  // Rotates it about its own position, around an axis of world space.
  void rotate(glm::dvec3 axis, double radians);
  bool operator==(const Placement&) const = default;
};

struct Object {
  std::string name;
  Shape shape = Shape::sphere;
  Placement placement;
  glm::dvec3 color{0.7};
  std::filesystem::path file;  // absolute; empty unless the surface came from a file
  std::shared_ptr<const Surface> surface;
  bool own_colors = true;  // show the model's own colours and textures, if it has any
  // Hide the back faces of the model's single-sided materials, and the transparent areas of its materials.
  bool own_visibility = false;

  // The start of the name's first line, for a label or a sentence.
  std::string short_name() const;
  // A model, or a built-in shape that is made of triangles and has a BVH.
  bool is_mesh() const;
  bool has_own_colors() const { return !surface->drawn(Detail::coarse).colors.empty(); }
  // Returns an empty string if the part has no name.
  std::string_view name_of_part(std::optional<std::uint32_t> part) const;
  bool operator==(const Object&) const = default;
};

// Rotates the object so that the object-space axis `up` points up in the world. base_centre() does not
// change.
void set_up_axis(Object& object, glm::dvec3 up);
// Whether the object-space axis `up` points up in the world.
bool has_up_axis(const Object& object, glm::dvec3 up);
// The centre of the bottom face of the object's bounding box, in world space.
glm::dvec3 base_centre(const Object& object);

// A built-in shape at the origin. `index` chooses its colour.
Object make_object(Shape shape, std::string name, std::size_t index);

}  // namespace pickray
