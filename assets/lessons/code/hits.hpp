// The course's intersection tests for simple shapes.
#pragma once

#include <algorithm>
#include <functional>
#include <optional>

#include "ray.hpp"

namespace course {

// Returns the point on the floor y = 0 under the cursor.
inline std::optional<Vec3> pick_floor(Vec2 cursor, Vec2 window,
                                      Vec3 eye, Vec3 target,
                                      double fov_y_degrees) {
  const double x_ndc = 2 * cursor.x / window.x - 1;
  const double y_ndc = 1 - 2 * cursor.y / window.y;
  const double t = std::tan(radians(fov_y_degrees) / 2);
  const double r = t * window.x / window.y;

  const Vec3 forward = normalize(target - eye);
  const Vec3 right = normalize(cross(forward, Vec3(0, 1, 0)));
  const Vec3 up = cross(right, forward);
  const Vec3 d = forward + x_ndc * r * right + y_ndc * t * up;

  if (d.y == 0) return std::nullopt;  // parallel to the floor
  const double s = -eye.y / d.y;
  if (s < 0) return std::nullopt;  // behind the eye
  return eye + s * d;
}

// Each test returns the s of its hit, or this for a miss.
inline constexpr double miss = HUGE_VAL;  // infinity

// The first of two crossings that is not behind the origin.
inline double first_in_front(double s_1, double s_2) {
  if (s_1 >= 0) return s_1;
  if (s_2 >= 0) return s_2;
  return miss;
}

inline double hit_plane(const Ray& ray, Vec3 p_0, Vec3 normal) {
  const double rate = dot(ray.direction, normal);
  if (rate == 0) return miss;  // parallel
  const double s = dot(p_0 - ray.origin, normal) / rate;
  if (s < 0) return miss;  // behind the origin
  return s;
}

inline double hit_sphere(const Ray& ray, Vec3 centre,
                         double radius) {
  const Vec3 m = ray.origin - centre;
  const double c_2 = dot(ray.direction, ray.direction);
  const double c_1 = 2 * dot(m, ray.direction);
  const double c_0 = dot(m, m) - radius * radius;
  const double discriminant = c_1 * c_1 - 4 * c_2 * c_0;
  if (discriminant < 0) return miss;
  const double s_1 = (-c_1 - std::sqrt(discriminant)) / (2 * c_2);
  const double s_2 = (-c_1 + std::sqrt(discriminant)) / (2 * c_2);
  return first_in_front(s_1, s_2);
}

// It is empty if enter > leave.
struct Interval {
  double enter, leave;
};

// The values of s for which the ray's line is in the box.
inline Interval inside_box(const Ray& ray, Vec3 low, Vec3 high) {
  Interval all{-HUGE_VAL, HUGE_VAL};
  for (int axis = 0; axis < 3; ++axis) {
    const double o = ray.origin[axis];
    const double d = ray.direction[axis];
    if (d == 0) {  // parallel to this slab
      if (o < low[axis] || o > high[axis]) return {1, 0};
      continue;
    }
    const double s_low = (low[axis] - o) / d;
    const double s_high = (high[axis] - o) / d;
    all.enter = std::max(all.enter, std::min(s_low, s_high));
    all.leave = std::min(all.leave, std::max(s_low, s_high));
  }
  return all;
}

inline double hit_box(const Ray& ray, Vec3 low, Vec3 high) {
  const auto [enter, leave] = inside_box(ray, low, high);
  if (enter > leave) return miss;
  return first_in_front(enter, leave);
}

// Gives the height of the ground at (x, z).
using Heights = std::function<double(double, double)>;

// The ray must start above the ground.
inline double hit_terrain(const Ray& ray, const Heights& ground,
                          double step, int most_steps) {
  const auto is_below = [&](double s) {
    const Vec3 p = point_on(ray, s);
    return p.y < ground(p.x, p.z);
  };
  for (int i = 1; i <= most_steps; ++i) {
    if (!is_below(i * step)) continue;
    double s_above = (i - 1) * step;
    double s_below = i * step;
    for (int halving = 0; halving < 24; ++halving) {
      const double s_middle = (s_above + s_below) / 2;
      if (is_below(s_middle)) {
        s_below = s_middle;
      } else {
        s_above = s_middle;
      }
    }
    return (s_above + s_below) / 2;
  }
  return miss;
}

}  // namespace course
