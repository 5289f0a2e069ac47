// The course's code that builds a ray, under OpenGL's
// conventions. The lessons show each definition from here.
#pragma once

#include <cmath>
#include <glm/glm.hpp>

namespace course {

using Vec2 = glm::dvec2;
using Vec3 = glm::dvec3;
using Vec4 = glm::dvec4;
using Mat4 = glm::dmat4;
using glm::radians;

struct Ray {
  Vec3 origin;     // a point
  Vec3 direction;  // a vector
};

// The point that is reached after s times the direction.
inline Vec3 point_on(const Ray& ray, double s) {
  return ray.origin + s * ray.direction;
}

struct Screen {
  Vec2 window;           // size, in window units
  Vec2 framebuffer;      // size, in pixels
  Vec2 viewport_corner;  // in pixels, from the bottom left
  Vec2 viewport_size;    // in pixels
};

// The cursor is in window units, from the top left.
inline Vec2 cursor_to_ndc(Vec2 cursor, const Screen& screen) {
  const Vec2 pixels = screen.framebuffer;
  const double x_px = cursor.x * pixels.x / screen.window.x;
  const double y_down = cursor.y * pixels.y / screen.window.y;
  const double y_px = pixels.y - y_down;
  const double x_vp = x_px - screen.viewport_corner.x;
  const double y_vp = y_px - screen.viewport_corner.y;
  return {2 * x_vp / screen.viewport_size.x - 1,
          2 * y_vp / screen.viewport_size.y - 1};
}

// Returns (x_0, y_0): the cursor's point on the image plane.
inline Vec2 image_point(Vec2 ndc, double fov_y_degrees,
                        double aspect) {
  const double t = std::tan(radians(fov_y_degrees) / 2);
  const double r = t * aspect;
  return {ndc.x * r, ndc.y * t};
}

struct Camera {
  Vec3 eye, target, up_given;
  double fov_y_degrees;
  double ortho_height;  // 0 for a perspective camera
  double near_depth, far_depth;
};

struct Basis {
  Vec3 right, up, forward;
};

inline Basis camera_basis(const Camera& camera) {
  const Vec3 forward = normalize(camera.target - camera.eye);
  const Vec3 right = normalize(cross(forward, camera.up_given));
  const Vec3 up = cross(right, forward);
  return {right, up, forward};
}

inline Ray perspective_ray(Vec2 ndc, const Camera& camera,
                           double aspect) {
  const Vec2 p = image_point(ndc, camera.fov_y_degrees, aspect);
  const auto [right, up, forward] = camera_basis(camera);
  const Vec3 d_world = forward + p.x * right + p.y * up;
  return {camera.eye, normalize(d_world)};
}

inline Ray orthographic_ray(Vec2 ndc, const Camera& camera,
                            double aspect) {
  const double t = camera.ortho_height / 2;
  const double r = t * aspect;
  const auto [right, up, forward] = camera_basis(camera);
  const Vec3 centre = camera.eye + camera.near_depth * forward;
  return {centre + ndc.x * r * right + ndc.y * t * up, forward};
}

inline Ray pick_ray(Vec2 cursor, const Screen& screen,
                    const Camera& camera) {
  const Vec2 ndc = cursor_to_ndc(cursor, screen);
  const Vec2 size = screen.viewport_size;
  const double aspect = size.x / size.y;
  if (camera.ortho_height > 0)
    return orthographic_ray(ndc, camera, aspect);
  return perspective_ray(ndc, camera, aspect);
}

inline Vec3 unproject(Vec3 ndc, const Mat4& inverse_pv) {
  const Vec4 h = inverse_pv * Vec4(ndc, 1);
  return Vec3(h) / h.w;
}

inline Ray unprojected_ray(Vec2 ndc, const Mat4& projection,
                           const Mat4& view) {
  const Mat4 inverse_pv = inverse(projection * view);
  const Vec3 p_1 = unproject(Vec3(ndc, -1), inverse_pv);
  const Vec3 p_2 = unproject(Vec3(ndc, 1), inverse_pv);
  return {p_1, normalize(p_2 - p_1)};
}

// Linearises a depth-buffer value of a perspective camera.
inline double view_depth(double buffer_value, double n,
                         double f) {
  return n * f / (f - buffer_value * (f - n));
}

// The pixel is (column, row), from the viewport's bottom left.
inline Vec3 point_from_depth(Vec2 pixel, double buffer_value,
                             Vec2 viewport_size,
                             const Mat4& inverse_pv) {
  const Vec2 centre = 2.0 * (pixel + 0.5) / viewport_size - 1.0;
  const double z_ndc = 2 * buffer_value - 1;
  return unproject(Vec3(centre, z_ndc), inverse_pv);
}

}  // namespace course
