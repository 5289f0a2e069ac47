// The course's code for meshes, whole scenes and dragging.
#pragma once

#include <vector>

#include "hits.hpp"

namespace course {

// The direction is not normalised again, so s keeps its meaning.
inline Ray to_object_space(const Ray& ray, const Mat4& model) {
  const Mat4 inverse_model = inverse(model);
  return {Vec3(inverse_model * Vec4(ray.origin, 1)),
          Vec3(inverse_model * Vec4(ray.direction, 0))};
}

struct Triangle {
  Vec3 a, b, c;
};

// The Möller–Trumbore test. It hits both sides.
inline double hit_triangle(const Ray& ray, const Triangle& tri) {
  const Vec3 e_1 = tri.b - tri.a;
  const Vec3 e_2 = tri.c - tri.a;
  const Vec3 m = ray.origin - tri.a;
  const Vec3 k_1 = cross(ray.direction, e_2);
  const Vec3 k_2 = cross(m, e_1);
  const double det = dot(e_1, k_1);
  if (det == 0) return miss;  // parallel
  const double beta = dot(m, k_1) / det;
  const double gamma = dot(ray.direction, k_2) / det;
  if (beta < 0 || gamma < 0 || beta + gamma > 1) return miss;
  const double s = dot(e_2, k_2) / det;
  if (s < 0) return miss;  // behind the origin
  return s;
}

struct BvhNode {
  Vec3 low, high;  // a box around everything in the node
  std::vector<BvhNode> children;    // none in a leaf
  std::vector<Triangle> triangles;  // only in a leaf
};

inline double hit_bvh(const Ray& ray, const BvhNode& root) {
  double nearest = miss;
  std::vector<const BvhNode*> to_visit{&root};
  while (!to_visit.empty()) {
    const BvhNode& node = *to_visit.back();
    to_visit.pop_back();
    const auto [enter, leave] =
        inside_box(ray, node.low, node.high);
    if (enter > leave || leave < 0 || enter > nearest) continue;
    for (const Triangle& triangle : node.triangles)
      nearest = std::min(nearest, hit_triangle(ray, triangle));
    for (const BvhNode& child : node.children)
      to_visit.push_back(&child);
  }
  return nearest;
}

struct Object {
  Mat4 model;
  // The test of its shape, for a ray in object space.
  std::function<double(const Ray&)> hit;
};

struct Pick {
  const Object* object = nullptr;  // null if nothing is hit
  double s = miss;
};

inline Pick nearest_hit(const Ray& ray,
                        const std::vector<Object>& objects) {
  Pick nearest;
  for (const Object& object : objects) {
    const Ray local = to_object_space(ray, object.model);
    const double s = object.hit(local);
    if (s < nearest.s) nearest = {&object, s};
  }
  return nearest;
}

// Each channel is from 0 to 255. ID 0 is the background.
inline glm::ivec3 colour_of_id(int id) {
  return {id % 256, id / 256 % 256, id / (256 * 256)};
}

inline int id_of_colour(glm::ivec3 colour) {
  return colour.r + 256 * colour.g + 256 * 256 * colour.b;
}

struct Drag {
  Vec3 grab;    // the point that was hit at the press
  Vec3 normal;  // of the drag plane
  Vec3 offset;  // from grab to the object's position
};

inline Drag start_drag(Vec3 grab, Vec3 position) {
  return {grab, Vec3(0, 1, 0), position - grab};
}

// Returns the object's position for the cursor's new ray.
inline Vec3 follow_drag(const Drag& drag, const Ray& ray,
                        Vec3 position) {
  const double s = hit_plane(ray, drag.grab, drag.normal);
  if (s == miss) return position;
  return point_on(ray, s) + drag.offset;
}

}  // namespace course
