#include "geometry/polygon.hpp"

#include <algorithm>
#include <map>
#include <numeric>

namespace pickray {
namespace {

struct FlatCorner {
  glm::dvec2 at;
  std::uint32_t vertex;
};
using Outline = std::vector<FlatCorner>;

// Twice the signed area of the triangle: positive if a, b, c run counter-clockwise.
double orientation(glm::dvec2 a, glm::dvec2 b, glm::dvec2 c) {
  return (b.x - a.x) * (c.y - b.y) - (b.y - a.y) * (c.x - b.x);
}

double twice_area(const Outline& outline) {
  double sum = 0;
  for (std::size_t i = 2; i < outline.size(); ++i)
    sum += orientation(outline[0].at, outline[i - 1].at, outline[i].at);
  return sum;
}

// Projects the face to 2D along the axis closest to its normal, so that it runs counter-clockwise.
Outline flattened(std::span<const std::uint32_t> corners, std::span<const glm::dvec3> positions) {
  const glm::dvec3 start = positions[corners[0]];
  glm::dvec3 normal(0);
  for (std::size_t i = 2; i < corners.size(); ++i)
    normal += glm::cross(positions[corners[i - 1]] - start, positions[corners[i]] - start);
  const glm::dvec3 size = glm::abs(normal);
  const int axis = size.x > std::max(size.y, size.z) ? 0 : size.y > size.z ? 1 : 2;
  Outline outline;
  outline.reserve(corners.size());
  for (const std::uint32_t vertex : corners) {
    const glm::dvec3 p = positions[vertex] - start;
    const double u = p[(axis + 1) % 3];
    const double v = p[(axis + 2) % 3];
    outline.push_back({{u, normal[axis] < 0 ? -v : v}, vertex});
  }
  return outline;
}

bool fans_from_first_corner(const Outline& outline) {
  const std::size_t count = outline.size();
  for (std::size_t i = 2; i < count; ++i) {
    if (orientation(outline[0].at, outline[i - 1].at, outline[i].at) < 0) return false;
  }
  return true;
}

// Splits the outline into loops: one closes each time it returns to an earlier point. The largest comes
// first.
std::vector<Outline> loops_of(const Outline& outline) {
  std::vector<Outline> loops;
  Outline open;
  std::map<std::pair<double, double>, std::size_t> places;
  for (const FlatCorner& corner : outline) {
    const auto [place, is_new] = places.try_emplace({corner.at.x, corner.at.y}, open.size());
    if (is_new) {
      open.push_back(corner);
      continue;
    }
    const std::size_t start = place->second;
    loops.emplace_back(open.begin() + static_cast<std::ptrdiff_t>(start), open.end());
    for (; open.size() > start + 1; open.pop_back()) places.erase({open.back().at.x, open.back().at.y});
  }
  loops.push_back(std::move(open));
  std::erase_if(loops, [](const Outline& loop) { return loop.size() < 3; });
  const auto largest =
      std::ranges::max_element(loops, {}, [](const Outline& loop) { return std::abs(twice_area(loop)); });
  if (largest != loops.end()) std::swap(loops.front(), *largest);
  return loops;
}

// The even-odd rule: a point is inside if a ray from it crosses the outline an odd number of times.
bool encloses(const Outline& outline, glm::dvec2 point) {
  bool inside = false;
  glm::dvec2 from = outline.back().at;
  for (const FlatCorner& to : outline) {
    const bool spans_point = (from.y > point.y) != (to.at.y > point.y);
    if (spans_point && (orientation(from, to.at, point) > 0) == (to.at.y > from.y)) inside = !inside;
    from = to.at;
  }
  return inside;
}

double x_of(const FlatCorner& corner) {
  return corner.at.x;
}

class EarClipper {
 public:
  explicit EarClipper(std::vector<glm::uvec3>& triangles) : triangles_(&triangles) {}

  bool gave_up() const { return steps_ > max_steps; }

  // Joins a hole to the outline: from the hole's rightmost corner to the nearest visible corner on its right.
  void bridge(Outline& outer, Outline hole) {
    if (twice_area(hole) > 0) std::ranges::reverse(hole);
    std::rotate(hole.begin(), std::ranges::max_element(hole, {}, x_of), hole.end());
    const glm::dvec2 from = hole.front().at;
    std::size_t best = 0;
    double shortest = HUGE_VAL;
    for (std::size_t i = 0; i < outer.size() && !gave_up(); ++i) {
      const double length = glm::distance(from, outer[i].at);
      if (outer[i].at.x < from.x || length >= shortest || !can_connect(outer, i, from)) continue;
      best = i;
      shortest = length;
    }
    hole.push_back(hole.front());
    hole.push_back(outer[best]);
    outer.insert(outer.begin() + static_cast<std::ptrdiff_t>(best) + 1, hole.begin(), hole.end());
    steps_ += outer.size();
  }

  void clip(Outline outline) {
    std::size_t tip = 1;
    for (std::size_t misses = 0; outline.size() > 2 && !gave_up();) {
      const std::size_t count = outline.size();
      const FlatCorner a = outline[(tip + count - 1) % count];
      const FlatCorner b = outline[tip % count];
      const FlatCorner c = outline[(tip + 1) % count];
      // An outline that crosses itself may have no ear. After one full lap without an ear, accept any convex
      // corner. After two laps, accept any corner.
      const bool left = orientation(a.at, b.at, c.at) > 0;
      const bool is_ear =
          misses > 2 * count || (left && (misses > count || triangle_is_empty(outline, a.at, b.at, c.at)));
      if (is_ear) {
        triangles_->emplace_back(a.vertex, b.vertex, c.vertex);
        outline.erase(outline.begin() + static_cast<std::ptrdiff_t>(tip % count));
      }
      misses = is_ear ? 0 : misses + 1;
      tip = tip % count + 1;
      steps_ += count;
    }
  }

 private:
  static bool triangle_is_empty(const Outline& outline, glm::dvec2 a, glm::dvec2 b, glm::dvec2 c) {
    return std::ranges::none_of(outline, [&](const FlatCorner& corner) {
      const glm::dvec2 p = corner.at;
      return orientation(c, a, p) >= 0 && orientation(a, b, p) >= 0 && orientation(b, c, p) >= 0 && p != a &&
             p != b && p != c;
    });
  }

  // True if the segment from corner `index` to `point` starts inside the outline and crosses none of its
  // edges.
  bool can_connect(const Outline& outline, std::size_t index, glm::dvec2 point) {
    const std::size_t count = outline.size();
    const glm::dvec2 before = outline[(index + count - 1) % count].at;
    const glm::dvec2 here = outline[index].at;
    const glm::dvec2 after = outline[(index + 1) % count].at;
    const bool left_of_incoming = orientation(before, here, point) > 0;
    const bool left_of_outgoing = orientation(here, after, point) > 0;
    const bool convex = orientation(before, here, after) > 0;
    if (here != point &&
        !(convex ? left_of_incoming && left_of_outgoing : left_of_incoming || left_of_outgoing))
      return false;
    steps_ += count;
    for (std::size_t i = 0; i < count; ++i) {
      const glm::dvec2 a = outline[i].at;
      const glm::dvec2 b = outline[(i + 1) % count].at;
      if (a != here && b != here && orientation(here, point, a) * orientation(here, point, b) <= 0 &&
          orientation(a, b, here) * orientation(a, b, point) < 0)
        return false;
    }
    return true;
  }

  static constexpr std::uint64_t max_steps = 1'000'000'000;  // a few seconds of work

  std::vector<glm::uvec3>* triangles_;
  std::uint64_t steps_ = 0;
};

}  // namespace

bool triangulate(std::span<const std::uint32_t> corners, std::span<const glm::dvec3> positions,
                 std::vector<glm::uvec3>& triangles) {
  const Outline outline = corners.size() > 3 ? flattened(corners, positions) : Outline();
  if (fans_from_first_corner(outline)) {
    for (std::size_t i = 2; i < corners.size(); ++i)
      triangles.emplace_back(corners[0], corners[i - 1], corners[i]);
    return true;
  }
  std::vector<Outline> loops = loops_of(outline);
  if (loops.empty()) return true;
  if (twice_area(loops.front()) < 0) std::ranges::reverse(loops.front());
  // Join the holes from right to left, so that no bridge can cross a hole that has not been joined yet.
  std::ranges::sort(loops.begin() + 1, loops.end(), std::greater(),
                    [](const Outline& loop) { return std::ranges::max_element(loop, {}, x_of)->at.x; });
  const Outline border = loops.front();
  EarClipper clipper(triangles);
  for (Outline& loop : std::span(loops).subspan(1)) {
    if (clipper.gave_up()) break;
    if (encloses(border, (loop[0].at + loop[1].at) / 2.0)) {
      clipper.bridge(loops.front(), std::move(loop));
    } else {
      if (twice_area(loop) < 0) std::ranges::reverse(loop);
      clipper.clip(std::move(loop));
    }
  }
  clipper.clip(std::move(loops.front()));
  return !clipper.gave_up();
}

}  // namespace pickray
