#include <array>

#include "figures/hit/section.hpp"

namespace pickray {

// From beside the ray and a little above, so that both it and the triangle's face show.
void draw_triangle_hit(Canvas& canvas, const ObjectSpaceHit& local, const Triangle& corners) {
  const glm::dvec3 normal = local.notes["N"].xyz();
  const glm::dvec3 onward = perpendicular_to(normal, local.direction);
  const glm::dvec3 hit = local.at(local.s);
  const auto turned_by = [&](double angle) {
    const glm::dvec3 across = std::cos(angle) * onward + std::sin(angle) * glm::cross(onward, normal);
    return SectionView{across, 0.7 * normal - 0.714 * glm::cross(across, normal)};
  };
  // Of a few views, the one in which the normal stands clearest of the corners.
  const auto clearance = [&](const SectionView& view) {
    double least = HUGE_VAL;
    for (const glm::dvec3 corner : corners) least = std::min(least, std::abs(view.flat(corner - hit).x));
    return least;
  };
  const std::array views{turned_by(0.35), turned_by(-0.1), turned_by(-0.55)};
  SectionView section = *std::ranges::max_element(views, {}, clearance);
  double size = 0;
  for (const glm::dvec3 corner : corners)
    size = std::max(size, glm::distance(corner, (corners[0] + corners[1] + corners[2]) / 3.0));
  section.chart = canvas.fit({section.flat(corners[0]), section.flat(corners[1]), section.flat(corners[2]),
                              section.flat(hit + 0.9 * size * normal),
                              section.flat(hit - 1.7 * size * glm::normalize(local.direction))},
                             canvas.within(30, 26, 34, 28));

  const std::vector flat{section(corners[0]), section(corners[1]), section(corners[2])};
  canvas.area(flat, faded(local.color, 0.4));
  canvas.line({flat[0], flat[1], flat[2], flat[0]}, {local.color, 2});
  const Segment upright{section(hit), section(hit + 0.9 * size * normal)};
  canvas.arrow(upright.from, upright.to, pen_of("N"));
  draw_ray_to_hit(canvas, local, section, local.noted("s"));
  canvas.label("N", {typeset_maths("N"), upright.to, {1, 0}});
  constexpr std::array<std::string_view, 3> names{"A", "B", "C"};
  for (std::size_t i = 0; i < 3; ++i) {
    canvas.dot(flat[i], pen_of(names.at(i)), 3.5F);
    canvas.label(names.at(i),
                 {typeset_maths(names.at(i)), flat[i], 3.0F * flat[i] - flat[0] - flat[1] - flat[2]});
  }
}

}  // namespace pickray
