#include "scene/object.hpp"

#include <fmt/format.h>

#include <glm/gtc/matrix_transform.hpp>

#include "geometry/mesh.hpp"
#include "geometry/primitives.hpp"
#include "geometry/terrain.hpp"
#include "geometry/tessellate.hpp"

namespace pickray {
namespace {

// Each kind of surface is created on first use, and shared by all the objects of that kind.
template <typename Kind, auto... Makers>
std::shared_ptr<const Surface> shared_surface() {
  static const auto surface = std::make_shared<const Kind>(Makers()...);
  return surface;
}

TriangleList smooth_torus() {
  return torus_triangles(48);
}

// Its front faces +z.
TriangleList one_triangle() {
  return {{{-1, -1, 0}, {1, -1, 0}, {0, 1, 0}}, {{0, 1, 2}}};
}

// The result is exact at right angles, so that a rotated box stays aligned with the axes.
glm::dmat4 rotation_about(int axis, double degrees) {
  const bool right_angle = std::fmod(degrees, 90) == 0;
  const double angle = glm::radians(std::fmod(degrees, 360));
  const double cosine = right_angle ? std::round(std::cos(angle)) : std::cos(angle);
  const double sine = right_angle ? std::round(std::sin(angle)) : std::sin(angle);
  const int u = (axis + 1) % 3;
  const int v = (axis + 2) % 3;
  glm::dmat4 matrix(1);
  matrix[u][u] = matrix[v][v] = cosine;
  matrix[u][v] = sine;
  matrix[v][u] = -sine;
  return matrix;
}

glm::dmat4 rotation_of(glm::dvec3 degrees) {
  return rotation_about(2, degrees.z) * rotation_about(1, degrees.y) * rotation_about(0, degrees.x);
}

}  // namespace

const std::array<ShapeInfo, 8> shapes{{
    {Shape::sphere, "sphere", shared_surface<Sphere>},
    {Shape::box, "box", shared_surface<Box>},
    {Shape::plane, "plane", shared_surface<Plane>},
    {Shape::torus, "torus", shared_surface<Mesh, smooth_torus>},
    {Shape::knot, "knot", shared_surface<Mesh, knot_triangles>},
    {Shape::terrain, "terrain", shared_surface<Terrain, rolling_ground>},
    {Shape::mesh, "mesh", nullptr},
    {Shape::triangle, "triangle", shared_surface<Mesh, one_triangle>},
}};

const ShapeInfo& info_of(Shape shape) {
  return shapes.at(static_cast<std::size_t>(shape));
}

Transform<Space::world, Space::object> Placement::world_from_object() const {
  return {glm::scale(glm::translate(glm::dmat4(1), position) * rotation_of(rotation_degrees), scale)};
}

Transform<Space::object, Space::world> Placement::object_from_world() const {
  const glm::dmat4 inverse_rotation = glm::transpose(rotation_of(rotation_degrees));
  return {glm::translate(glm::scale(glm::dmat4(1), 1.0 / scale) * inverse_rotation, -position)};
}

void Placement::rotate(glm::dvec3 axis, double radians) {
  const glm::dmat4 m = glm::rotate(glm::dmat4(1), radians, axis) * rotation_of(rotation_degrees);
  // The first column is the rotated x axis, which the rotation about x does not move. So it gives the other
  // two angles, and undoing those leaves the first.
  const double z = glm::degrees(std::atan2(m[0].y, m[0].x));
  const double y = glm::degrees(std::atan2(-m[0].z, std::hypot(m[0].x, m[0].y)));
  const glm::dmat4 about_x = glm::transpose(rotation_of({0, y, z})) * m;
  rotation_degrees = {glm::degrees(std::atan2(about_x[1].z, about_x[1].y)), y, z};
}

bool Object::is_mesh() const {
  return dynamic_cast<const Mesh*>(surface.get()) != nullptr;
}

std::string Object::short_name() const {
  return fmt::format("{:.24}", name.substr(0, name.find('\n')));
}

std::string_view Object::name_of_part(std::optional<std::uint32_t> part) const {
  return part ? std::string_view(surface->drawn(Detail::coarse).part_names.at(*part)) : "";
}

glm::dvec3 base_centre(const Object& object) {
  const Bounds box = object.surface->bounds().transformed(object.placement.world_from_object().matrix);
  return {box.centre().x, box.min.y, box.centre().z};
}

void set_up_axis(Object& object, glm::dvec3 up) {
  const glm::dvec3 foot = base_centre(object);
  object.placement.rotation_degrees = {up.y < 0 ? 180 : 0 - 90 * up.z, 0, 90 * up.x};
  object.placement.position += foot - base_centre(object);
}

bool has_up_axis(const Object& object, glm::dvec3 up) {
  constexpr double min_cosine = 0.999;  // within about 2.5° of vertical
  return (rotation_of(object.placement.rotation_degrees) * glm::dvec4(up, 0)).y > min_cosine;
}

Object make_object(Shape shape, std::string name, std::size_t index) {
  // Muted, so that highlights and markers stand out against them.
  constexpr std::array<glm::dvec3, 5> palette{
      {{0.80, 0.45, 0.40}, {0.42, 0.58, 0.80}, {0.62, 0.52, 0.78}, {0.40, 0.70, 0.68}, {0.78, 0.74, 0.66}}};
  const glm::dvec3 color =
      shape == Shape::terrain ? glm::dvec3(0.40, 0.50, 0.42) : palette.at(index % palette.size());
  const auto built_in = info_of(shape).built_in;
  return {std::move(name), shape, {}, color, {}, built_in != nullptr ? built_in() : nullptr};
}

}  // namespace pickray
