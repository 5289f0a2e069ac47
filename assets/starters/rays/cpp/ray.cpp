// From the mouse to a ray. README.md explains how to have it graded.
#include <array>
#include <cmath>
#include <iomanip>
#include <iostream>

struct Vec2 {
  double x, y;
};

struct Vec3 {
  double x, y, z;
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
Vec3 cross(Vec3 a, Vec3 b) {
  return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}
Vec3 normalize(Vec3 v) {
  return 1 / std::sqrt(v.x * v.x + v.y * v.y + v.z * v.z) * v;
}
double radians(double degrees) {
  return degrees * std::acos(-1.0) / 180;
}

struct Question {
  Vec2 cursor, window;                  // in window units; the cursor is from the top left
  Vec2 framebuffer;                     // in pixels
  Vec2 viewport_corner, viewport_size;  // in pixels; the corner is from the bottom left
  Vec3 eye, target, up;
  double fov_y_degrees;
  double ortho_height;  // 0 under perspective
  double near_depth, far_depth;
  std::array<double, 16> view, projection;  // for column vectors, column by column
};

struct Ray {
  Vec3 origin, direction;
};

Ray pick_ray(const Question& q) {
  // TODO: this is the ray through the middle of the viewport, wherever the cursor is.
  return {q.eye, q.target - q.eye};
}

bool read(Question& q) {
  for (Vec2* v : {&q.cursor, &q.window, &q.framebuffer, &q.viewport_corner, &q.viewport_size})
    std::cin >> v->x >> v->y;
  for (Vec3* v : {&q.eye, &q.target, &q.up}) std::cin >> v->x >> v->y >> v->z;
  std::cin >> q.fov_y_degrees >> q.ortho_height >> q.near_depth >> q.far_depth;
  for (double& number : q.view) std::cin >> number;
  for (double& number : q.projection) std::cin >> number;
  return !std::cin.fail();
}

int main() {
  std::cout << std::setprecision(12);
  for (Question question{}; read(question);) {
    const Ray ray = pick_ray(question);
    for (const Vec3 v : {ray.origin, ray.direction}) std::cout << v.x << ' ' << v.y << ' ' << v.z << ' ';
    std::cout << '\n' << std::flush;  // pickray waits for each answer
  }
}
