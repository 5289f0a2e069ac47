#include "geometry/tessellate.hpp"

#include <glm/gtc/constants.hpp>

namespace pickray {
namespace {

double angle_of_step(unsigned step, unsigned steps) {
  return glm::two_pi<double>() * step / steps;
}

// A circle swept along a closed curve, which must never run parallel to `axis`.
TriangleList tube(glm::dvec3 (*curve)(double), glm::dvec3 axis, double radius, unsigned rings,
                  unsigned sides) {
  TriangleList list;
  for (unsigned ring = 0; ring < rings; ++ring) {
    const double angle = angle_of_step(ring, rings);
    constexpr double delta = 1e-4;  // for the derivative by central difference
    const glm::dvec3 tangent = glm::normalize(curve(angle + delta) - curve(angle - delta));
    const glm::dvec3 out = glm::normalize(glm::cross(tangent, axis));
    const glm::dvec3 over = glm::cross(out, tangent);
    for (unsigned side = 0; side < sides; ++side) {
      const glm::dvec3 normal =
          std::cos(angle_of_step(side, sides)) * out + std::sin(angle_of_step(side, sides)) * over;
      list.positions.emplace_back(curve(angle) + radius * normal);
      list.normals.emplace_back(normal);
      const auto at = [&](unsigned i, unsigned j) { return (ring + i) % rings * sides + (side + j) % sides; };
      list.triangles.emplace_back(at(0, 0), at(1, 0), at(0, 1));
      list.triangles.emplace_back(at(0, 1), at(1, 0), at(1, 1));
    }
  }
  return list;
}

}  // namespace

std::vector<glm::uvec3> grid_triangles(unsigned columns, unsigned rows) {
  std::vector<glm::uvec3> triangles;
  triangles.reserve(std::size_t{2} * columns * rows);
  for (unsigned row = 0; row + 1 < rows; ++row) {
    for (unsigned column = 0; column + 1 < columns; ++column) {
      const unsigned first = row * columns + column;
      triangles.emplace_back(first, first + columns, first + 1);
      triangles.emplace_back(first + 1, first + columns, first + columns + 1);
    }
  }
  return triangles;
}

TriangleList box_triangles() {
  TriangleList list;
  const Bounds box{glm::dvec3(-1), glm::dvec3(1)};
  for (int corner = 0; corner < 8; ++corner) list.positions.emplace_back(box.corner(corner));
  for (unsigned axis = 0; axis < 3; ++axis) {
    const unsigned u = 1U << ((axis + 1) % 3);
    const unsigned v = 1U << ((axis + 2) % 3);
    for (const unsigned face : {0U, 1U << axis}) {
      list.triangles.emplace_back(face, face + u, face + v);
      list.triangles.emplace_back(face + v, face + u, face + u + v);
    }
  }
  return list;
}

TriangleList sphere_triangles(unsigned segments) {
  TriangleList list{{{0, 1, 0}, {0, -1, 0}}, {}};
  const unsigned bands = segments / 2;
  const auto at = [&](unsigned band, unsigned segment) {
    if (band == 0 || band == bands) return band == 0 ? 0U : 1U;
    return 2 + (band - 1) * segments + segment % segments;
  };
  for (unsigned band = 0; band < bands; ++band) {
    const double down = angle_of_step(band, segments);
    for (unsigned i = 0; i < segments; ++i) {
      const double around = angle_of_step(i, segments);
      if (band > 0) {
        list.positions.emplace_back(std::sin(down) * std::cos(around), std::cos(down),
                                    std::sin(down) * std::sin(around));
        list.triangles.emplace_back(at(band, i), at(band, i + 1), at(band + 1, i));
      }
      if (band + 1 < bands)
        list.triangles.emplace_back(at(band, i + 1), at(band + 1, i + 1), at(band + 1, i));
    }
  }
  list.normals = list.positions;
  return list;
}

TriangleList torus_triangles(unsigned segments) {
  constexpr double ring_radius = 0.72;
  constexpr double tube_radius = 0.28;  // the two radii add up to 1
  const auto circle = [](double t) { return ring_radius * glm::dvec3(std::cos(t), 0, std::sin(t)); };
  return tube(circle, {0, 1, 0}, tube_radius, segments, segments / 2);
}

TriangleList knot_triangles() {
  const auto trefoil = [](double t) {
    const double radius = 2 + std::cos(3 * t);
    return 0.28 * glm::dvec3(radius * std::sin(2 * t), radius * std::cos(2 * t), std::sin(3 * t));
  };
  constexpr double tube_radius = 0.17;
  constexpr unsigned rings = 128;
  constexpr unsigned sides = 16;
  return tube(trefoil, {0, 0, 1}, tube_radius, rings, sides);
}

}  // namespace pickray
