#include "geometry/wireframe.hpp"

#include "geometry/primitives.hpp"

namespace pickray {
namespace {

// Adds the line along which a triangle crosses the plane where one coordinate equals `level`.
void add_contour(const Triangle& triangle, int axis, double level, std::vector<Edge>& edges) {
  Edge crossing{};
  std::size_t count = 0;
  for (std::size_t i = 0; i < 3; ++i) {
    const glm::dvec3 from = triangle.at(i);
    const glm::dvec3 to = triangle.at((i + 1) % 3);
    if ((from[axis] < level) != (to[axis] < level))
      crossing.at(count++) = glm::mix(from, to, (level - from[axis]) / (to[axis] - from[axis]));
  }
  if (count == 2) edges.push_back(crossing);
}

}  // namespace

std::vector<Edge> edges_of(const Bounds& box) {
  std::vector<Edge> edges;
  for (int corner = 0; corner < 8; ++corner) {
    for (const int axis_bit : {1, 2, 4}) {
      if ((corner & axis_bit) == 0) edges.push_back({box.corner(corner), box.corner(corner | axis_bit)});
    }
  }
  return edges;
}

std::vector<Edge> edges_of(const Triangle& triangle) {
  return {{triangle[0], triangle[1]}, {triangle[1], triangle[2]}, {triangle[2], triangle[0]}};
}

std::vector<Edge> wireframe_of(const Surface& surface) {
  constexpr std::size_t most_triangles_with_edges = 40;
  constexpr std::size_t most_triangles_with_contours = 50'000;
  const TriangleList& list = surface.drawn(Detail::medium);
  const Bounds box = surface.bounds();
  const bool fills_its_box =
      dynamic_cast<const Box*>(&surface) != nullptr || dynamic_cast<const Plane*>(&surface) != nullptr;
  if (fills_its_box || list.triangles.size() > most_triangles_with_contours) return edges_of(box);

  std::vector<Edge> edges;
  for (std::size_t i = 0; i < list.triangles.size(); ++i) {
    const Triangle triangle = list.corners_of(i);
    if (list.triangles.size() <= most_triangles_with_edges) {
      for (const Edge& edge : edges_of(triangle)) edges.push_back(edge);
      continue;
    }
    for (int axis = 0; axis < 3; ++axis) {
      for (const double fraction : {0.2, 0.5, 0.8})
        add_contour(triangle, axis, glm::mix(box.min[axis], box.max[axis], fraction), edges);
    }
  }
  return edges;
}

}  // namespace pickray
