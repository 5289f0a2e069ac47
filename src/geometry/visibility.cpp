#include "geometry/visibility.hpp"

#include <algorithm>

namespace pickray {
namespace {

// Applies the wrap mode, as OpenGL does, to a column or row that may lie outside the bitmap.
std::size_t wrapped(double index, double count, Wrap wrap) {
  if (wrap == Wrap::repeat) index = glm::mod(index, count);
  if (wrap == Wrap::mirror) {
    index = glm::mod(index, 2 * count);
    if (index >= count) index = 2 * count - 1 - index;
  }
  return static_cast<std::size_t>(std::clamp(index, 0.0, count - 1));
}

// Bilinear filtering, as GL_LINEAR does it: a blend of the four texels whose centres are nearest.
double alpha_at(const Bitmap& bitmap, const Mapping& mapping, glm::dvec2 uv) {
  const glm::dvec2 size(bitmap.size);
  const glm::dvec2 place = glm::dvec2(glm::dmat3(mapping.bitmap_from_uv) * glm::dvec3(uv, 1)) * size - 0.5;
  const glm::dvec2 first = glm::floor(place);
  const glm::dvec2 weight = place - first;
  const auto texel = [&](double right, double down) {
    const std::size_t column = wrapped(first.x + right, size.x, mapping.across);
    const std::size_t row = wrapped(first.y + down, size.y, mapping.down);
    return bitmap.pixels[row * static_cast<std::size_t>(bitmap.size.x) + column].a / 255.0;
  };
  const double upper = glm::mix(texel(0, 0), texel(1, 0), weight.x);
  const double lower = glm::mix(texel(0, 1), texel(1, 1), weight.x);
  return glm::mix(upper, lower, weight.y);
}

glm::dvec3 corner_opacities(const TriangleList& list, glm::uvec3 corners) {
  return {list.opacities[corners.x], list.opacities[corners.y], list.opacities[corners.z]};
}

Sides side_seen(const TriangleList& list, glm::uvec3 corners, glm::dvec3 direction) {
  const auto position = [&](std::uint32_t vertex) {
    return list.precise.empty() ? glm::dvec3(list.positions[vertex]) : list.precise[vertex];
  };
  const glm::dvec3 a = position(corners.x);
  const glm::dvec3 normal = glm::cross(position(corners.y) - a, position(corners.z) - a);
  return glm::dot(normal, direction) < 0 ? Sides::front : Sides::back;
}

double greatest_alpha(const Bitmap& bitmap) {
  return std::ranges::max(bitmap.pixels, {}, [](glm::u8vec4 pixel) { return pixel.a; }).a / 255.0;
}

}  // namespace

bool is_visible(const TriangleList& list, std::uint32_t triangle, glm::dvec3 barycentric,
                glm::dvec3 direction) {
  if (list.runs.empty()) return true;
  const Visibility& visibility = list.run_of(triangle).visibility;
  const glm::uvec3 corners = list.triangles[triangle];
  if (visibility.sides != Sides::both && visibility.sides != side_seen(list, corners, direction))
    return false;
  if (!visibility.has_holes()) return true;

  double opacity = glm::dot(corner_opacities(list, corners), barycentric);
  if (visibility.mapping) {
    const Mapping& mapping = list.mappings[*visibility.mapping];
    opacity *= alpha_at(list.bitmaps[mapping.bitmap], mapping, list.uv_at(triangle, barycentric));
  }
  return opacity >= visibility.alpha_cutoff;
}

bool hides_anything(const TriangleList& list) {
  return std::ranges::any_of(list.runs,
                             [](const TriangleRun& run) { return run.visibility != Visibility(); });
}

bool hides_everything(const TriangleList& list) {
  std::vector<std::optional<double>> greatest_alphas(list.bitmaps.size());
  for (std::size_t run = 0; run < list.runs.size(); ++run) {
    const Visibility& visibility = list.runs[run].visibility;
    if (!visibility.has_holes()) return false;
    double alpha = 1;
    if (visibility.mapping) {
      const std::uint32_t bitmap = list.mappings[*visibility.mapping].bitmap;
      if (!greatest_alphas[bitmap]) greatest_alphas[bitmap] = greatest_alpha(list.bitmaps[bitmap]);
      alpha = *greatest_alphas[bitmap];
    }
    for (const glm::uvec3& corners : list.triangles_of(run)) {
      const glm::dvec3 opacities = alpha * corner_opacities(list, corners);
      if (std::max({opacities.x, opacities.y, opacities.z}) >= visibility.alpha_cutoff) return false;
    }
  }
  return !list.runs.empty();
}

}  // namespace pickray
