// Points, directions and transforms whose type includes their coordinate space, so that code which mixes two
// spaces does not compile.
#pragma once

#include <cmath>
#include <concepts>
#include <glm/glm.hpp>
#include <optional>

namespace pickray {

enum class Space { window, framebuffer, viewport, ndc, clip, view, world, object };

template <Space S, typename T = double>
struct Direction {
  T x{}, y{}, z{};

  static Direction from(glm::vec<3, T> v) { return {v.x, v.y, v.z}; }
  glm::vec<3, T> vec() const { return {x, y, z}; }
  friend Direction operator+(Direction a, Direction b) { return from(a.vec() + b.vec()); }
  friend Direction operator*(T s, Direction d) { return from(s * d.vec()); }
  bool operator==(const Direction&) const = default;
};

template <Space S, typename T = double>
struct Point {
  static_assert(S != Space::clip, "clip space has four coordinates: use Homogeneous");
  T x{}, y{}, z{};

  static Point from(glm::vec<3, T> v) { return {v.x, v.y, v.z}; }
  glm::vec<3, T> vec() const { return {x, y, z}; }
  friend Point operator+(Point p, Direction<S, T> d) { return from(p.vec() + d.vec()); }
  friend Direction<S, T> operator-(Point a, Point b) { return Direction<S, T>::from(a.vec() - b.vec()); }
  bool operator==(const Point&) const = default;
};

// Perpendicular to a surface. It is not a Direction because it transforms differently.
template <Space S>
struct Normal {
  glm::dvec3 vec{};
};

// Homogeneous coordinates, before the perspective divide.
template <Space S, typename T = double>
struct Homogeneous {
  T x{}, y{}, z{}, w{};

  static Homogeneous from(glm::vec<4, T> v) { return {v.x, v.y, v.z, v.w}; }
  glm::vec<4, T> vec() const { return {x, y, z, w}; }
};

template <Space S, typename T>
Homogeneous<S, T> homogeneous(Point<S, T> p) {
  return {p.x, p.y, p.z, 1};
}

// The perspective divide, which takes clip space to NDC. Returns nothing for a point at infinity (w = 0).
template <Space S, typename T>
auto divide_by_w(Homogeneous<S, T> h) {
  using Result = Point<S == Space::clip ? Space::ndc : S, T>;
  return h.w == 0 ? std::nullopt : std::optional(Result{h.x / h.w, h.y / h.w, h.z / h.w});
}

template <Space S, typename T>
Direction<S, T> normalize(Direction<S, T> d) {
  return Direction<S, T>::from(d.vec() / glm::length(d.vec()));
}

// The destination comes first, so that the names in a correct product line up: world_from_view *
// view_from_clip.
template <Space To, Space From, typename T = double>
struct Transform {
  glm::mat<4, 4, T> matrix{1};

  // Only an affine transform leaves w unchanged, so only it may be applied to a plain point or direction.
  static constexpr bool affine = To != Space::clip && From != Space::clip;

  Homogeneous<To, T> operator*(Homogeneous<From, T> h) const {
    return Homogeneous<To, T>::from(matrix * h.vec());
  }
  auto operator*(std::same_as<Point<From, T>> auto p) const requires affine {
    return Point<To, T>::from(glm::vec<3, T>(matrix * glm::vec<4, T>(p.vec(), 1)));
  }
  auto operator*(std::same_as<Direction<From, T>> auto d) const requires affine {
    return Direction<To, T>::from(glm::vec<3, T>(matrix * glm::vec<4, T>(d.vec(), 0)));
  }
  template <Space First>
  Transform<To, First, T> operator*(const Transform<From, First, T>& first) const {
    return {matrix * first.matrix};
  }
};

template <Space To, Space From, typename T>
Transform<From, To, T> inverse(const Transform<To, From, T>& transform) {
  return {glm::inverse(transform.matrix)};
}

// Normals are transformed by the inverse transpose, so the argument is the inverse of the points' transform.
template <Space To, Space From>
Normal<To> transform_normal(const Transform<From, To>& inverse_transform, Normal<From> normal) {
  return {glm::normalize(glm::transpose(glm::dmat3(inverse_transform.matrix)) * normal.vec)};
}

template <Space S, typename T = double>
struct Ray {
  Point<S, T> origin;
  Direction<S, T> direction;

  Point<S, T> at(T s) const { return origin + s * direction; }
  bool operator==(const Ray&) const = default;
};

// The direction is not normalised again, so a parameter s gives the same point in both spaces.
template <Space To, Space From>
Ray<To> operator*(const Transform<To, From>& transform, const Ray<From>& ray) {
  return {transform * ray.origin, transform * ray.direction};
}

// The part of a ray from parameter `min` to `max`.
struct Interval {
  double min = 0;
  double max = HUGE_VAL;

  bool contains(double s) const { return min <= s && s <= max; }
  bool operator==(const Interval&) const = default;
};

// atan2 stays accurate for tiny angles, where acos of the dot product loses half its digits.
inline double degrees_between(glm::dvec3 a, glm::dvec3 b) {
  return glm::degrees(std::atan2(glm::length(glm::cross(a, b)), glm::dot(a, b)));
}

}  // namespace pickray
