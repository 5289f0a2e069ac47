#include "figures/fix/shape_outline.hpp"

#include <algorithm>

#include "figures/common.hpp"

namespace pickray {
namespace {

// Andrew's monotone chain: the lower side from left to right, and then the upper side back.
std::vector<glm::vec2> convex_hull_of(std::vector<glm::vec2> points) {
  std::ranges::sort(points, {}, [](glm::vec2 point) { return std::pair(point.x, point.y); });
  std::vector<glm::vec2> hull;
  for (int side = 0; side < 2; ++side) {
    const std::size_t start = hull.size();
    for (const glm::vec2 point : points) {
      while (hull.size() >= start + 2 &&
             glm::determinant(glm::mat2(hull.back() - hull[hull.size() - 2], point - hull.back())) <= 0)
        hull.pop_back();
      hull.push_back(point);
    }
    hull.pop_back();
    std::ranges::reverse(points);
  }
  return hull;
}

std::vector<glm::dvec3> points_on_sphere(const SphereShape& sphere) {
  constexpr int rings = 16;
  std::vector<glm::dvec3> points;
  for (int ring = 0; ring <= rings; ++ring) {
    for (int segment = 0; segment < 2 * rings; ++segment) {
      const glm::dvec2 angles = glm::pi<double>() * glm::dvec2(ring, segment) / static_cast<double>(rings);
      points.push_back(sphere.centre + sphere.radius * glm::dvec3(std::sin(angles.x) * std::cos(angles.y),
                                                                  std::cos(angles.x),
                                                                  std::sin(angles.x) * std::sin(angles.y)));
    }
  }
  return points;
}

std::vector<glm::dvec3> square_in_plane(const PlaneShape& plane, glm::dvec3 near) {
  constexpr double half_side = 2;
  const glm::dvec3 normal = glm::normalize(plane.normal);
  const glm::dvec3 centre = near - glm::dot(near - plane.point, normal) * normal;
  const glm::dvec3 a =
      half_side * glm::normalize(glm::cross(normal, glm::dmat3(1)[std::abs(normal.x) < 0.7 ? 0 : 1]));
  const glm::dvec3 b = glm::cross(normal, a);
  return {centre + a + b, centre + a - b, centre - a - b, centre - a + b};
}

}  // namespace

ShapeOutline outline_of(const ReportedShape& shape, const glm::dmat4& model, glm::dvec3 near) {
  ShapeOutline outline;
  if (const auto* plane = std::get_if<PlaneShape>(&shape)) {
    outline.pieces = {square_in_plane(*plane, glm::dvec3(glm::inverse(model) * glm::dvec4(near, 1)))};
  } else if (const auto* sphere = std::get_if<SphereShape>(&shape)) {
    outline.pieces = {points_on_sphere(*sphere)};
  } else if (const auto* box = std::get_if<Bounds>(&shape)) {
    std::vector<glm::dvec3>& corners = outline.pieces.emplace_back();
    for (unsigned corner = 0; corner < 8; ++corner) {
      corners.push_back(box->corner(static_cast<int>(corner)));
      for (const unsigned axis_bit : {1U, 2U, 4U}) {
        if ((corner & axis_bit) == 0)
          outline.edges.push_back({corners.back(), box->corner(static_cast<int>(corner | axis_bit))});
      }
    }
  } else {
    constexpr std::size_t most_triangles = 300;  // more would fill the figure with lines
    const auto& triangles = std::get<std::vector<Triangle>>(shape);
    for (std::size_t i = 0; i < triangles.size(); i += 1 + triangles.size() / most_triangles)
      outline.pieces.emplace_back(triangles[i].begin(), triangles[i].end());
  }
  const auto to_world = [&](auto& points) {
    for (glm::dvec3& point : points) point = glm::dvec3(model * glm::dvec4(point, 1));
  };
  std::ranges::for_each(outline.pieces, to_world);
  std::ranges::for_each(outline.edges, to_world);
  return outline;
}

std::vector<glm::vec2> draw_outline(Canvas& canvas, const ShapeOutline& outline,
                                    const std::function<glm::vec2(glm::dvec3)>& place_of, const Pen& pen) {
  std::vector<glm::vec2> drawn;
  for (const std::vector<glm::dvec3>& piece : outline.pieces) {
    std::vector<glm::vec2> places;
    std::ranges::transform(piece, std::back_inserter(places), place_of);
    if (!std::ranges::all_of(places, [](glm::vec2 place) { return std::isfinite(place.x + place.y); }))
      continue;
    std::vector<glm::vec2> hull = convex_hull_of(places);
    canvas.area(hull, faded(pen.color, 0.16));
    drawn.insert(drawn.end(), hull.begin(), hull.end());
    hull.push_back(hull.front());
    canvas.line(hull, {pen.color, outline.pieces.size() > 1 ? 0.8F : pen.width, pen.dash});
  }
  for (const auto& [from, to] : outline.edges)
    canvas.line({place_of(from), place_of(to)}, {faded(pen.color, 0.5), 1, pen.dash});
  return drawn;
}

}  // namespace pickray
