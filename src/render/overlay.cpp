#include "render/overlay.hpp"

#include <algorithm>
#include <array>
#include <cstddef>

namespace pickray {

bool clip_segment(glm::dvec4& from, glm::dvec4& to, double reach) {
  constexpr double depth_limit = 1.5;  // in NDC: lines may extend a little past the near and far planes
  const std::array<glm::dvec4, 6> planes{{{1, 0, 0, reach},
                                          {-1, 0, 0, reach},
                                          {0, 1, 0, reach},
                                          {0, -1, 0, reach},
                                          {0, 0, 1, depth_limit},
                                          {0, 0, -1, depth_limit}}};
  for (const glm::dvec4& plane : planes) {
    const double a = glm::dot(plane, from);
    const double b = glm::dot(plane, to);
    if (a < 0 && b < 0) return false;
    if (a < 0) {
      from = glm::mix(from, to, a / (a - b));
    } else if (b < 0) {
      to = glm::mix(from, to, a / (a - b));
    }
  }
  return from.w > 0 && to.w > 0;
}

void Overlay::line(glm::dvec4 from, glm::dvec4 to, const Stroke& stroke) {
  constexpr double ndc_limit = 1.1;  // just outside the viewport, so that a clipped end is not visible
  if (!clip_segment(from, to, ndc_limit)) return;
  const std::array<glm::dvec3, 2> ends{glm::dvec3(from) / from.w, glm::dvec3(to) / to.w};
  const glm::dvec2 span = glm::dvec2(ends[1] - ends[0]) * size_ / 2.0;
  const double length = glm::length(span);
  constexpr double min_length_pixels = 1e-3;
  if (!(length > min_length_pixels)) return;  // written this way to reject NaN too

  // Draw a quad that extends one pixel past each side of the line. The shader fades its edges.
  const double reach = stroke.width / 2 + 1;
  const glm::dvec2 across = glm::dvec2(-span.y, span.x) / length * reach * 2.0 / size_;
  for (const int corner : {0, 1, 2, 2, 1, 3}) {
    const glm::dvec3& end = corner < 2 ? ends[0] : ends[1];
    const double side = corner % 2 == 0 ? -1 : 1;
    const double dashes = corner < 2 || stroke.dash == 0 ? 0 : length / (2 * stroke.dash);
    vertices_.push_back({glm::vec4(glm::dvec2(end) + side * across, std::clamp(end.z, -1.0, 1.0), 1),
                         stroke.color, glm::vec4(side * reach, dashes, stroke.width / 2, stroke.hidden)});
  }
}

void Overlay::triangle(const std::array<glm::dvec4, 3>& corners, glm::vec4 color, float hidden) {
  for (const glm::dvec4& corner : corners) vertices_.push_back({glm::vec4(corner), color, {0, 0, 1, hidden}});
}

void Overlay::picture(const std::array<glm::dvec4, 4>& corners, float opacity) {
  constexpr float hidden_opacity = 0.35F;
  for (const std::size_t corner : {0U, 1U, 2U, 2U, 1U, 3U}) {
    picture_vertices_.push_back({glm::vec4(corners.at(corner)),
                                 {1, 1, 1, opacity},
                                 glm::vec4(corner & 1U, corner >> 1U, 1, hidden_opacity)});
  }
}

}  // namespace pickray
