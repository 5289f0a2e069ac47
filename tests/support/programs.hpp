// Picking programs as people write them, in floats and with GLM's own matrices, and what they print.
// Nothing here uses pickray's maths.
#pragma once

#include <fmt/ranges.h>

#include <functional>
#include <glm/gtc/matrix_transform.hpp>

#include "files/text.hpp"
#include "support/random.hpp"

namespace pickray::test {

inline glm::vec3 divided(glm::vec4 h) {
  return glm::vec3(h) / h.w;
}

struct GlmProgram {
  glm::vec2 window, corner, size;
  float pixel_ratio, fov, near, far, near_z, far_z;
  bool orthographic, y_down, cursor_from_bottom;
  glm::mat4 view, projection;

  glm::vec3 eye() const { return glm::vec3(glm::inverse(view)[3]); }
  glm::vec2 ndc_of(glm::vec2 cursor) const {
    return (2.0F * (cursor - corner) / size - 1.0F) * glm::vec2(1, y_down ? 1 : -1);
  }
  glm::vec3 unproject(glm::vec2 ndc, float z) const {
    return divided(glm::inverse(projection * view) * glm::vec4(ndc, z, 1));
  }
};

struct TwoPoints {
  glm::vec3 near, far;
};

inline TwoPoints through(const GlmProgram& p, glm::vec2 ndc) {
  return {p.unproject(ndc, p.near_z), p.unproject(ndc, p.far_z)};
}

// A camera as in OpenGL, Vulkan, Direct3D, MonoGame, Unity or Bevy, on a HiDPI screen and with a panel beside
// the viewport.
inline GlmProgram random_program(Random& random, bool orthographic) {
  GlmProgram p{};
  enum Engine { opengl, vulkan, direct3d, monogame, unity, bevy };
  const auto engine = static_cast<Engine>(random.whole(opengl, bevy));
  p.window = random.among(std::array<glm::vec2, 4>{{{1280, 720}, {1440, 900}, {1920, 1080}, {1100, 800}}});
  p.corner = {random.whole(120, 300), random.whole(20, 50)};
  p.size = p.window - p.corner - glm::vec2(random.whole(0, 40), random.whole(70, 120));
  p.pixel_ratio = random.among(std::array{1.25F, 1.5F, 2.0F});
  p.fov = glm::radians(random.among(std::array{35.0F, 45.0F, 60.0F, 70.0F}));
  p.near = random.among(std::array{0.1F, 0.3F, 0.5F});
  p.far = random.among(std::array{100.0F, 200.0F, 1000.0F});
  p.orthographic = orthographic;
  p.y_down = engine == vulkan;
  p.cursor_from_bottom = engine == unity;
  p.near_z = engine == opengl || engine == unity ? -1.0F : 0.0F;
  p.far_z = 1;
  if (engine == bevy) std::swap(p.near_z, p.far_z);  // reversed Z

  const glm::vec3 eye(random.direction() * random.real(5, 15));
  const glm::vec3 target(random.point(1.5));
  const glm::vec3 up = random.chance(0.8) ? glm::vec3(0, 1, 0) : glm::vec3(0, 0, 1);
  p.view =
      engine == direct3d || engine == unity ? glm::lookAtLH(eye, target, up) : glm::lookAtRH(eye, target, up);
  if (engine == unity) p.view = glm::scale(glm::mat4(1), {1, 1, -1}) * p.view;

  const float a = p.size.x / p.size.y;
  const auto [n, f] = engine == bevy ? std::pair(p.far, p.near) : std::pair(p.near, p.far);
  const auto perspective = engine == direct3d ? glm::perspectiveLH_ZO<float>
                           : p.near_z < 0     ? glm::perspectiveRH_NO<float>
                                              : glm::perspectiveRH_ZO<float>;
  const auto ortho = engine == direct3d ? glm::orthoLH_ZO<float>
                     : p.near_z < 0     ? glm::orthoRH_NO<float>
                                        : glm::orthoRH_ZO<float>;
  p.projection = orthographic ? ortho(-4 * a, 4 * a, -4, 4, n, f) : perspective(p.fov, a, n, f);
  if (p.y_down) p.projection[1][1] *= -1;
  return p;
}

using Picking = std::function<TwoPoints(const GlmProgram& program, glm::vec2 cursor)>;

inline TwoPoints correct_picking(const GlmProgram& p, glm::vec2 cursor) {
  return through(p, p.ndc_of(cursor));
}

// With `as_product`, the report has one matrix in place of two.
inline std::string report_from(const GlmProgram& p, const Picking& pick, Random& random, int clicks = 7,
                               bool as_product = false) {
  const std::string format = random.among(std::array{"{:.6f}", "{:.5f}", "{:.7g}", "{}", "{:.5e}"});
  const bool by_rows = random.chance(0.4);
  const bool commas = random.chance(0.2);
  const bool two_points = random.chance(0.4);
  const auto list = [&](auto v) {
    std::string text;
    for (int i = 0; i < v.length(); ++i)
      text += (i > 0 ? commas ? "; " : ", " : "") +
              replace_all(fmt::format(fmt::runtime(format), v[i]), ".", commas ? "," : ".");
    return "(" + text + ")";
  };
  const auto matrix = [&](glm::mat4 m) {
    if (by_rows) m = glm::transpose(m);
    return fmt::format("{}\n{}\n{}\n{}", list(m[0]), list(m[1]), list(m[2]), list(m[3]));
  };
  std::string text =
      fmt::format("window {} {}\nframebuffer {} {}\nview_rect {}\n{}{}\nprojection\n{}\n", p.window.x,
                  p.window.y, p.window.x * p.pixel_ratio, p.window.y * p.pixel_ratio,
                  list(glm::vec4(p.corner, p.size)), p.cursor_from_bottom ? "cursor_from bottom-left\n" : "",
                  random.chance(0.7) ? "view " + matrix(p.view) : "camera: " + matrix(glm::inverse(p.view)),
                  matrix(p.projection));
  if (as_product) {
    const std::size_t view = std::min(text.find("\nview "), text.find("\ncamera"));
    text = fmt::format("{}\n{} {}\n", text.substr(0, view),
                       random.chance(0.5) ? "view_projection" : "projection", matrix(p.projection * p.view));
  }
  for (int i = 0; i < clicks; ++i) {
    const glm::vec2 cell(i % 3, (i + i / 3) % 3);  // of a 3 by 3 grid, in a new row and column each time
    const glm::vec2 cursor =
        glm::round(p.corner + p.size * (cell + 0.5F + glm::vec2(random.point(0.4))) / 3.0F);
    const auto [near, far] = pick(p, cursor);
    text += fmt::format("cursor {} {}\n", cursor.x, p.cursor_from_bottom ? p.window.y - cursor.y : cursor.y);
    text += two_points
                ? fmt::format("near = {}\nfar = {}\n", list(near), list(far))
                : fmt::format("origin {}\ndirection {}\n", list(near), list(glm::normalize(far - near)));
  }
  return text;
}

}  // namespace pickray::test
