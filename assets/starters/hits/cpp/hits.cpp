// From a ray to the nearest hit. README.md explains how to have it graded.
#include <algorithm>
#include <array>
#include <cmath>
#include <iomanip>
#include <iostream>
#include <vector>

struct Vec3 {
  double x, y, z;

  double operator[](int axis) const { return axis == 0 ? x : axis == 1 ? y : z; }
};

Vec3 operator+(Vec3 a, Vec3 b) {
  return {a.x + b.x, a.y + b.y, a.z + b.z};
}
Vec3 operator-(Vec3 a, Vec3 b) {
  return {a.x - b.x, a.y - b.y, a.z - b.z};
}
Vec3 operator*(double s, Vec3 v) {
  return {s * v.x, s * v.y, s * v.z};
}
double dot(Vec3 a, Vec3 b) {
  return a.x * b.x + a.y * b.y + a.z * b.z;
}
Vec3 cross(Vec3 a, Vec3 b) {
  return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

// The four columns of a matrix whose last row is 0 0 0 1.
struct Matrix {
  Vec3 x_axis, y_axis, z_axis, translation;
};

// The first three coordinates of the matrix times (v, w).
Vec3 transform(const Matrix& m, Vec3 v, double w) {
  return v.x * m.x_axis + v.y * m.y_axis + v.z * m.z_axis + w * m.translation;
}

Matrix inverse(const Matrix& m) {
  const double determinant = dot(m.x_axis, cross(m.y_axis, m.z_axis));
  const Vec3 a = 1 / determinant * cross(m.y_axis, m.z_axis);  // the three rows of the inverse
  const Vec3 b = 1 / determinant * cross(m.z_axis, m.x_axis);
  const Vec3 c = 1 / determinant * cross(m.x_axis, m.y_axis);
  const Vec3 t = m.translation;
  return {{a.x, b.x, c.x}, {a.y, b.y, c.y}, {a.z, b.z, c.z}, {-dot(a, t), -dot(b, t), -dot(c, t)}};
}

struct Ray {
  Vec3 origin, direction;
};

// Each test returns the s of its hit, or this if there is none.
constexpr double miss = HUGE_VAL;

double hit_plane(const Ray& ray, Vec3 point, Vec3 normal) {
  // TODO: this always misses.
  return miss;
}

double hit_sphere(const Ray& ray, Vec3 centre, double radius) {
  // TODO: this always misses.
  return miss;
}

double hit_box(const Ray& ray, Vec3 low, Vec3 high) {
  // TODO: this always misses.
  return miss;
}

double hit_triangle(const Ray& ray, Vec3 a, Vec3 b, Vec3 c) {
  // TODO: this always misses.
  return miss;
}

struct Object {
  int kind;  // 0 for a plane, 1 for a sphere, 2 for a box and 3 for a triangle
  Matrix model;
  std::array<Vec3, 3> shape;

  // The ray must be in the object's own space.
  double hit(const Ray& ray) const {
    if (kind == 0) return hit_plane(ray, shape[0], shape[1]);
    if (kind == 1) return hit_sphere(ray, shape[0], shape[1].x);
    if (kind == 2) return hit_box(ray, shape[0], shape[1]);
    return hit_triangle(ray, shape[0], shape[1], shape[2]);
  }
};

struct Pick {
  int index;
  double distance;  // `miss` if nothing is hit
};

Pick nearest_hit(const Ray& ray, const std::vector<Object>& objects) {
  // TODO: this passes the first five levels. It ignores the model matrix, and all but one object.
  return {0, objects[0].hit(ray)};
}

std::istream& operator>>(std::istream& in, Vec3& v) {
  return in >> v.x >> v.y >> v.z;
}

std::istream& operator>>(std::istream& in, Object& object) {
  Matrix& m = object.model;
  double last_row = 0;
  in >> object.kind;
  for (Vec3* column : {&m.x_axis, &m.y_axis, &m.z_axis, &m.translation}) in >> *column >> last_row;
  return in >> object.shape[0] >> object.shape[1] >> object.shape[2];
}

int main() {
  std::cout << std::setprecision(12);
  Ray ray{};
  std::size_t count = 0;
  while (std::cin >> ray.origin >> ray.direction >> count) {
    std::vector<Object> objects(count);
    for (Object& object : objects) std::cin >> object;
    Pick pick = nearest_hit(ray, objects);
    if (pick.distance == miss) pick = {-1, 0};
    std::cout << pick.index << ' ' << pick.distance << '\n' << std::flush;  // pickray waits for each answer
  }
}
